// The parts that the lists of accounts and of communities are made of.
import { button, element } from '../element';
import { formatCount } from '../numbers';
import { focusAccount, type Viewer } from '../state';

export interface Row {
  community: number;
  name: string;
  detail?: string;
  count: number;
}

export function swatch(community: number): HTMLElement {
  const dot = element('span', { class: 'swatch' });
  dot.style.background = `var(--community-${community}, var(--other-communities))`;
  return dot;
}

/** `bdi` keeps a right-to-left name from reordering the text around it. */
export const rowContent = ({ community, name, detail, count }: Row): HTMLElement[] => [
  swatch(community),
  element('bdi', { class: 'name' }, name),
  element('bdi', { class: 'detail' }, detail ?? ''),
  element('span', { class: 'count' }, formatCount(count)),
];

/** A row that picks the account when pressed, and rings it in the picture while pointed at. */
export function accountRow(viewer: Viewer, account: string, count: number, detail?: string): HTMLElement {
  const { label: name, community } = viewer.network.getNodeAttributes(account);
  const pick = (): void => {
    viewer.hovered.set(undefined);
    focusAccount(viewer, account);
  };
  const row = button({ class: 'row' }, pick, ...rowContent({ community, name, detail, count }));
  row.addEventListener('pointerenter', () => viewer.hovered.set(account));
  row.addEventListener('pointerleave', () => viewer.hovered.set(undefined));
  return row;
}

/** A titled list. `unit` says what its numbers count, and `unlisted` how many more rows there could have been. */
export function rowList(title: string, unit: string, rows: HTMLElement[], unlisted = 0): HTMLElement {
  return element(
    'section',
    { class: 'list', 'aria-label': title },
    element('h2', {}, title, element('span', { class: 'unit' }, unit)),
    element('ol', {}, ...rows.map((row) => element('li', {}, row))),
    unlisted > 0 ? element('p', { class: 'unlisted' }, `and ${formatCount(unlisted)} more in the picture`) : '',
  );
}

/** Numbers above their captions. */
export const figureList = (figures: [value: string, caption: string][]): HTMLElement =>
  element(
    'dl',
    { class: 'figures' },
    ...figures.map(([value, caption]) => element('div', {}, element('dt', {}, caption), element('dd', {}, value))),
  );
