import type { Column } from '../model/column';
import { nameOf } from '../model/column';
import type { Format } from './formats';
import { inertJson } from './inert';
import { markdown } from './markdown';
import { table } from './table';
import type { Terminal } from './terminal';
import { delimited } from './delimited';

/** Shows an answer in the `table` format. A question may have a better way than a plain table. */
export type Drawing<Row> = (
  columns: readonly Column<Row>[],
  rows: readonly Row[],
  terminal: Terminal,
) => Iterable<string, void>;

export interface Result<Row> {
  columns: readonly Column<Row>[];
  rows: readonly Row[];
  warnings: readonly string[];
  drawing?: Drawing<Row>;
}

export function* render<Row>(
  result: Result<Row>,
  format: Exclude<Format, 'xlsx' | 'parquet'>,
  terminal: Terminal,
): Generator<string, void> {
  const { columns, rows, warnings, drawing = table } = result;
  switch (format) {
    case 'table':
      return yield* drawing(columns, rows, terminal);
    case 'csv':
    case 'tsv':
      return yield* delimited(format, columns.map(nameOf), rows);
    case 'md':
      return yield* markdown(columns.map(nameOf), rows);
    case 'jsonl':
      for (const row of rows) yield `${inertJson(row)}\n`;
      return;
    case 'json':
      yield '{"rows": [';
      for (const [i, row] of rows.entries()) yield `${i > 0 ? ',' : ''}\n  ${inertJson(row)}`;
      yield `${rows.length > 0 ? '\n' : ''}], "warnings": ${inertJson(warnings)}}\n`;
  }
}
