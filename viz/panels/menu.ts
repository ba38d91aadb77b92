import { element, icon } from '../element';

/** A button that opens some controls below it, until Escape or a press elsewhere. */
export function menu(title: string, outline: string, ...content: (HTMLElement | string)[]): HTMLDetailsElement {
  const summary = element('summary', {}, icon(outline), element('span', {}, title));
  const built = element('details', { class: 'menu' }, summary, element('div', {}, ...content));
  document.addEventListener('pointerdown', ({ target }) => {
    if (!built.contains(target as Node)) built.open = false;
  });
  built.addEventListener('keydown', (event) => {
    if (event.key !== 'Escape' || !built.open) return;
    event.preventDefault();
    built.open = false;
    summary.focus();
  });
  return built;
}
