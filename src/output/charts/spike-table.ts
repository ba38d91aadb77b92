import type { SpikeRow } from '../../questions/time/spikes';
import { nameOf } from '../../model/column';
import { oneLine } from '../inert';
import type { Drawing } from '../render';
import { table } from '../table';
import { styled } from '../terminal';
import { clipped } from '../width';

const WORDS: readonly string[] = ['terms', 'event'] satisfies (keyof SpikeRow)[];

/** A terminal has no room for a spike's words beside its figures, so there they go on a line below. */
export const spikeTable: Drawing<SpikeRow> = function* (columns, rows, terminal) {
  if (terminal.width === Infinity) return yield* table(columns, rows, terminal);
  const figures = columns.filter((column) => !WORDS.includes(nameOf(column)));
  const [header, rule, ...lines] = table(figures, rows, terminal);
  yield header + rule;
  for (const [i, { event, terms }] of rows.entries()) {
    const words = oneLine([event, terms.join(', ')].filter(Boolean).join(' · '));
    yield lines[i];
    if (words) yield `${styled(terminal, event ? 'yellow' : 'dim', clipped(`  ${words}`, terminal.width))}\n`;
  }
};
