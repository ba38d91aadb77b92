import type {
  ComparedItem,
  ComparedKind,
  ComparedPart,
  Comparison,
} from '../../src/output/page/compare/comparison-data';
import { button, element } from '../element';
import { counted, formatCount } from '../numbers';
import { note } from '../panels/rows';

export const NOUNS: Record<ComparedKind, string> = { words: 'Word', hashtags: 'Hashtag', domains: 'Domain' };

/** Chance alone seldom gives a score above this. */
export const NOTABLE_SCORE = 2;

export const itemTitle = (by: ComparedKind, item: string): string => (by === 'hashtags' ? `#${item}` : item);

export interface Side {
  name: 'Left' | 'Right';
  part: ComparedPart;
  /** The score of a bar of full length, which is the same on both sides. */
  highest: number;
  picked?: string;
  choosePart: (name: string) => void;
  pick: (item: string) => void;
}

function rowOf(by: ComparedKind, side: Side, { item, tweets, elsewhere, score }: ComparedItem): HTMLElement {
  const name = element('bdi', { class: 'name' }, itemTitle(by, item));
  const pressed = String(item === side.picked);
  const open = button(
    { class: 'node', 'aria-pressed': pressed, title: 'Show its tweets' },
    () => side.pick(item),
    name,
  );
  const bar = element('span', { class: 'bar' });
  bar.style.width = `${(100 * Math.max(0, score)) / side.highest}%`;
  return element(
    'tr',
    score < NOTABLE_SCORE ? { class: 'slight' } : {},
    element('th', { scope: 'row' }, open),
    element('td', { class: 'count' }, formatCount(tweets)),
    element('td', { class: 'count' }, formatCount(elsewhere)),
    element('td', {}, element('div', { class: 'gauge' }, element('span', {}, bar), score.toFixed(1))),
  );
}

/** One part of a comparison, under a menu of all the parts. */
export function sidePanel({ by, parts }: Comparison, side: Side): HTMLElement {
  const { part } = side;
  const options = parts.map(({ name, title }) => element('option', { value: name }, title));
  const select = element('select', { 'aria-label': `${side.name} part` }, ...options);
  select.value = part.name;
  select.addEventListener('change', () => side.choosePart(select.value));
  const titles = element(
    'tr',
    {},
    element('th', { scope: 'col', class: 'heading' }, NOUNS[by]),
    ...['Tweets', 'Elsewhere', 'Score'].map((title) => element('th', { scope: 'col', class: 'unit' }, title)),
  );
  const rows = part.items.map((item) => rowOf(by, side, item));
  return element(
    'section',
    { class: 'side', 'aria-label': side.name },
    select,
    note(counted(part.tweets, 'tweet')),
    rows.length > 0
      ? element('table', {}, element('thead', {}, titles), element('tbody', {}, ...rows))
      : note(`They hold no ${by} to compare.`),
  );
}
