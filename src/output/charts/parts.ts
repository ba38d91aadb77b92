// How the terminal shows a split answer.
import type { Column } from '../../model/column';
import { nameOf } from '../../model/column';
import type { WithPart } from '../../questions/question';
import { oneLine } from '../inert';
import type { Drawing } from '../render';
import { record, table } from '../table';
import { styled } from '../terminal';

export function rowsByPart<Row>(rows: readonly WithPart<Row>[]): Map<string, WithPart<Row>[]> {
  const parts = new Map<string, WithPart<Row>[]>();
  for (const row of rows) {
    const part = String(row.part);
    if (!parts.get(part)?.push(row)) parts.set(part, [row]);
  }
  return parts;
}

/** A question's own drawing for each part, under its name. Plain rows and single records go in one table. */
export function drawingOfParts<Row>(drawing: Drawing<Row> | undefined): Drawing<WithPart<Row>> {
  if (drawing === undefined || drawing === record) return table;
  return function* (columns, rows, terminal) {
    const ownColumns = columns.filter((column) => nameOf(column) !== 'part') as Column<Row>[];
    let gap = '';
    for (const [part, own] of rowsByPart(rows)) {
      yield `${gap}${styled(terminal, 'bold', `Part: ${oneLine(part)}`)}\n`;
      yield* drawing(ownColumns, own, terminal);
      gap = '\n';
    }
  };
}
