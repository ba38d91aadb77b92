import { element } from '../element';

const message = (title: string, text: string): HTMLElement =>
  element('div', { class: 'message' }, element('h2', {}, title), element('p', {}, text));

export const emptyMessage = (tweets: number): HTMLElement =>
  message(
    'No network to draw',
    tweets === 0
      ? 'There are no tweets in this selection.'
      : 'No account in these tweets mentions another, or the filters left none that does.',
  );

export const noWebGlMessage = (): HTMLElement =>
  message(
    'This browser cannot draw the network',
    'The picture needs WebGL 2. Turn on hardware acceleration, or open this file in another browser. ' +
      'The search and the lists work without it.',
  );

export const stageCanvas = (): HTMLElement =>
  element('div', {
    class: 'canvas',
    tabindex: '0',
    role: 'application',
    'aria-label': 'The mention network. Arrow keys move it, plus and minus zoom, and 0 shows all of it.',
  });

export const readingKey = (): HTMLElement =>
  element(
    'p',
    { class: 'key' },
    'Larger circles are mentioned by more accounts. Colours are communities, which the layout draws apart.',
  );
