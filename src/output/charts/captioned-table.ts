import { nameOf } from '../../model/column';
import { oneLine } from '../inert';
import type { Drawing } from '../render';
import { table } from '../table';
import { styled } from '../terminal';
import { clipped } from '../width';

type Caption = [style: Parameters<typeof styled>[1], text: string | null | undefined];

/** A terminal has no room for a row's words beside its figures, so there they go on lines below. */
export const captionedTable = <Row>(wordColumns: (keyof Row)[], captionsOf: (row: Row) => Caption[]): Drawing<Row> =>
  function* (columns, rows, terminal) {
    if (terminal.width === Infinity) return yield* table(columns, rows, terminal);
    const figures = columns.filter((column) => !wordColumns.includes(nameOf(column)));
    const [header, rule, ...lines] = table(figures, rows, terminal);
    yield header + rule;
    for (const [i, row] of rows.entries()) {
      yield lines[i];
      for (const [style, text] of captionsOf(row)) {
        if (text) yield `${styled(terminal, style, clipped(`  ${oneLine(text)}`, terminal.width))}\n`;
      }
    }
  };
