import { delimited } from '../delimited';
import type { TableFormat } from '../formats';
import { writeBytes, writeOutput } from '../write-file';

/** Writes rows as one table, to a file or, for `-`, to standard output. */
export async function writeTable<Row>(
  file: string,
  format: TableFormat,
  columns: readonly (keyof Row & string)[],
  rows: Iterable<Row>,
): Promise<void> {
  if (format === 'xlsx') return writeBytes(file, (await import('./xlsx')).xlsx(columns, rows));
  if (format === 'parquet') return writeBytes(file, (await import('./parquet')).parquet(columns, rows));
  return writeOutput(file, delimited(format, columns, rows));
}
