import type { ComparedItem, ComparedPart, Comparison } from '../../src/output/page/compare/comparison-data';
import { element } from '../element';
import { formatCount } from '../numbers';
import { heading, note, refill } from '../panels/rows';
import { itemTitle, NOTABLE_SCORE, sidePanel } from './side';

/** What the reader has chosen of a comparison: two parts by their names, and an `item` of the part that it is `in`. */
export type Chosen = Partial<Record<'left' | 'right' | 'in' | 'item', string>>;

/** Gives the element that lists the tweets of a row. */
export type TweetsOf = (part: ComparedPart, row: ComparedItem) => HTMLElement;

function readingKey({ parts, partCount, warnings }: Comparison): HTMLElement {
  const others = partCount === 2 ? 'the other part' : `all ${formatCount(partCount - 1)} other parts together`;
  const sentences = [
    `Each list has what is most typical of its part, against ${others}. “Elsewhere” counts the tweets there.`,
    `The score is a z-score of the log-odds ratio, and one below ${NOTABLE_SCORE} may be chance.`,
    parts.length < partCount ? `The page holds the ${parts.length} largest parts.` : '',
    ...warnings,
  ];
  return note(sentences.join(' '));
}

/** Two parts side by side, and the tweets of the row that is picked. It keeps `chosen` up to date. */
export function sideBySide(
  comparison: Comparison,
  chosen: Chosen,
  tweetsOf: TweetsOf,
  remember: () => void,
): HTMLElement {
  const { by, parts } = comparison;
  if (parts.length === 0) return note('No tweet in scope is in any part.');
  const built = element('div', { class: 'sides', tabindex: '-1' });
  const choose = (change: Chosen): void => {
    Object.assign(chosen, change);
    draw();
    remember();
  };

  const pickedPanel = (shown: ComparedPart[]): HTMLElement => {
    const part = shown.find(({ name }) => name === chosen.in);
    const row = part?.items.find(({ item }) => item === chosen.item);
    const content =
      part && row
        ? [element('h2', {}, element('bdi', {}, itemTitle(by, row.item))), note(part.title), tweetsOf(part, row)]
        : [heading('Tweets'), note('Press a row to read its tweets.')];
    return element('div', { class: 'picked' }, ...content);
  };

  const draw = (): void => {
    const left = parts.find(({ name }) => name === chosen.left) ?? parts[0];
    const right = parts.find(({ name }) => name === chosen.right) ?? parts.find((part) => part !== left) ?? left;
    const highest = Math.max(NOTABLE_SCORE, ...[...left.items, ...right.items].map(({ score }) => score));
    const panelOf = (name: 'Left' | 'Right', part: ComparedPart): HTMLElement =>
      sidePanel(comparison, {
        name,
        part,
        highest,
        picked: chosen.in === part.name ? chosen.item : undefined,
        choosePart(wanted) {
          choose(name === 'Left' ? { left: wanted, right: right.name } : { right: wanted });
          built.querySelector<HTMLElement>(`[aria-label="${name} part"]`)?.focus();
        },
        pick(item) {
          choose({ in: part.name, item });
          built.querySelector('.picked h2')?.scrollIntoView({ block: 'nearest' });
        },
      });
    const lists = element(
      'div',
      { class: 'lists' },
      panelOf('Left', left),
      panelOf('Right', right),
      readingKey(comparison),
    );
    refill(built, lists, pickedPanel([left, right]));
  };
  draw();
  return built;
}
