import { headline } from '../../analysis/spikes/headline';
import type { SpikeRow } from '../../questions/time/spikes';
import { nameOf } from '../../model/column';
import { oneLine } from '../inert';
import type { Drawing } from '../render';
import { table } from '../table';
import { styled } from '../terminal';
import { clipped } from '../width';

const WORDS: readonly string[] = ['terms', 'event', 'kind', 'score', 'scorer', 'example'] satisfies (keyof SpikeRow)[];

/** A terminal has no room for a spike's words beside its figures, so there they go on lines below. */
export const spikeTable: Drawing<SpikeRow> = function* (columns, rows, terminal) {
  if (terminal.width === Infinity) return yield* table(columns, rows, terminal);
  const below = (style: 'yellow' | 'dim' | 'bold', text: string): string =>
    `${styled(terminal, style, clipped(`  ${oneLine(text)}`, terminal.width))}\n`;
  const figures = columns.filter((column) => !WORDS.includes(nameOf(column)));
  const [header, rule, ...lines] = table(figures, rows, terminal);
  yield header + rule;
  for (const [i, row] of rows.entries()) {
    yield lines[i];
    const label = [headline(row), row.event && `[${row.event}]`].filter(Boolean).join(' ');
    if (label) yield below(row.kind || row.event ? 'yellow' : 'bold', label);
    if (row.example) yield below('dim', `“${row.example}”`);
  }
};
