import type { PageNetwork } from '../../src/output/page/page-data';
import { button, element } from '../element';
import { isNarrowed, NO_FILTERS } from '../network/choices';
import { chooseAndShow, type Viewer } from '../network/viewer';
import { placesOf } from '../network/visible';
import { readingKey } from '../network/wording';
import { counted } from '../numbers';
import type { Page } from '../page/page';

export const message = (title: string, text: string): HTMLElement =>
  element('div', { class: 'message' }, element('h2', {}, title), element('p', {}, text));

export const emptyMessage = ({ data }: Page, { notes }: PageNetwork): HTMLElement =>
  message(
    'No network to draw',
    data.tweets === 0 && !data.networkFile
      ? 'There are no tweets in this selection.'
      : ['No account in these tweets mentions another, or the filters left none that does.', ...notes].join(' '),
  );

export const noWebGlMessage = (): HTMLElement =>
  message(
    'This browser cannot draw the network',
    'The picture needs WebGL 2. Turn on hardware acceleration, or open this file in another browser. ' +
      'The search, the tables, the charts and the downloads work without it.',
  );

export const stageCanvas = ({ network }: Viewer): HTMLElement =>
  element('div', {
    class: 'canvas',
    tabindex: '0',
    role: 'application',
    'aria-label': `The network of ${network.wording.tab.toLowerCase()}. Arrow keys move it, plus and minus zoom, and 0 shows all of it.`,
  });

export function tally({ network, visible: { value } }: Viewer): string {
  const nodes = counted(placesOf(value.isShown).length, network.wording.node);
  return `${nodes}, ${counted(placesOf(value.weights).length, 'connection')}`;
}

/** How much is visible, with the way back to all of it. */
export function tallyPanel(viewer: Viewer): HTMLElement {
  const count = element('span', { 'aria-live': 'polite' });
  const reset = button({ class: 'link' }, () => chooseAndShow(viewer, NO_FILTERS), 'Show all');
  viewer.visible.watch(() => {
    count.textContent = tally(viewer);
    reset.hidden = !isNarrowed(viewer.choices.value);
  });
  return element('p', { class: 'tally' }, count, reset);
}

export function caption(viewer: Viewer): HTMLElement {
  const { network, choices } = viewer;
  const built = element('p', { class: 'caption' });
  const write = (): void => {
    // A flag must not be broken over two lines after its dashes.
    const parts = network.notes.join(' ').split(/(--[a-z-]+(?: N)?)/);
    const notes = parts.map((part, i) => (i % 2 === 1 ? element('code', {}, part) : part));
    built.replaceChildren(readingKey(network, choices.value), ' ', ...notes);
  };
  choices.watchFields(['size', 'colour'], write);
  viewer.replaced.onChange(write);
  return built;
}
