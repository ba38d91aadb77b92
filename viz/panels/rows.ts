// The parts that the lists of nodes and of groups are made of.
import type { Cell } from '../../src/output/page/shown-tweet';
import { button, element } from '../element';
import { pickNode, type Viewer } from '../network/viewer';
import { formatCount } from '../numbers';

const MOST_CELLS_UNFOLDED = 4;

export function swatch(colour: string): HTMLElement {
  const dot = element('span', { class: 'swatch' });
  dot.style.background = colour;
  return dot;
}

/** `bdi` keeps a right-to-left name from reordering the text around it. */
export const nodeName = ({ network, look }: Viewer, node: number): HTMLElement[] => [
  swatch(look.value.colours[node]),
  element('bdi', { class: 'name' }, network.names[node]),
];

/** Picks the node when pressed, and rings it in the picture while pointed at. */
export function nodeButton(viewer: Viewer, node: number): HTMLElement {
  const built = button({ class: 'node' }, () => pickNode(viewer, node), ...nodeName(viewer, node));
  for (const event of ['pointerenter', 'focus']) built.addEventListener(event, () => viewer.hovered.set(node));
  for (const event of ['pointerleave', 'blur']) built.addEventListener(event, () => viewer.hovered.set(undefined));
  return built;
}

/** `unit` says what the numbers in a list count. */
export const heading = (title: string, unit = '', tag: 'h2' | 'h3' = 'h2'): HTMLElement =>
  element(tag, { class: 'heading' }, title, element('span', { class: 'unit' }, unit));

export const listOf = (rows: (Node | string)[][]): HTMLElement =>
  element('ol', {}, ...rows.map((row) => element('li', {}, ...row)));

export const note = (text: string): HTMLElement => element('p', { class: 'note' }, text);

export const andMore = (count: number, what = ''): HTMLElement | string =>
  count > 0 ? element('p', { class: 'unlisted' }, `and ${formatCount(count)} more${what}`) : '';

/** A row of buttons, of which the chosen one is pressed. */
export function segments<Value>(
  name: string,
  titles: Map<Value, string>,
  chosen: Value,
  choose: (value: Value) => void,
): HTMLElement {
  const options = [...titles].map(([value, title]) =>
    button({ 'aria-pressed': String(value === chosen) }, () => choose(value), title),
  );
  return element('div', { class: 'segments', role: 'group', 'aria-label': name }, ...options);
}

/** Numbers above their captions. */
export const figureList = (figures: [caption: string, value: string][]): HTMLElement =>
  element(
    'dl',
    { class: 'figures' },
    ...figures.map(([caption, value]) => element('div', {}, element('dt', {}, caption), element('dd', {}, value))),
  );

/** The values of an account or a tweet in the user's own columns. Many are folded away. */
export function cellList(cells: readonly Cell[] = []): HTMLElement | string {
  if (cells.length === 0) return '';
  const spans = cells.map(([name, value]) =>
    element('span', {}, element('bdi', {}, name), ' ', element('b', { dir: 'auto' }, value)),
  );
  const list = element('p', { class: 'cells note' }, ...spans);
  if (cells.length <= MOST_CELLS_UNFOLDED) return list;
  return element('details', {}, element('summary', { class: 'note' }, `${cells.length} attributes`), list);
}

/** Replaces an element's content, and leaves the keyboard where it was, on a button with the same text, or on the element. */
export function refill(container: HTMLElement, ...content: (Node | string)[]): void {
  const held = container.contains(document.activeElement) ? document.activeElement : null;
  container.replaceChildren(...content);
  if (!held) return;
  if (container.contains(held)) return (held as HTMLElement).focus({ preventScroll: true });
  const twin = [...container.querySelectorAll('button')].find(({ textContent }) => textContent === held.textContent);
  (twin ?? container).focus({ preventScroll: true });
}
