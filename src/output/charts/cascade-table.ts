import { nameOf } from '../../model/column';
import type { CascadeRow } from '../../questions/conversations/cascades';
import { oneLine } from '../inert';
import type { Drawing } from '../render';
import { table } from '../table';
import { styled } from '../terminal';
import { clipped } from '../width';

const BELOW: readonly string[] = ['author', 'text'] satisfies (keyof CascadeRow)[];

/** A terminal has no room for a tweet beside its figures, so there it goes on a line below. */
export const cascadeTable: Drawing<CascadeRow> = function* (columns, rows, terminal) {
  if (terminal.width === Infinity) return yield* table(columns, rows, terminal);
  const figures = columns.filter((column) => !BELOW.includes(nameOf(column)));
  const [header, rule, ...lines] = table(figures, rows, terminal);
  yield header + rule;
  for (const [i, { author, text }] of rows.entries()) {
    const words = oneLine([author, text].filter(Boolean).join(': '));
    yield lines[i];
    if (words) yield `${styled(terminal, 'dim', clipped(`  ${words}`, terminal.width))}\n`;
  }
};
