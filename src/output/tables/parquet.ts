// One table as a Parquet file, which DuckDB writes from lines of JSON.
import fs from 'node:fs';
import path from 'node:path';
import { Database, IN_MEMORY } from '../../engines/duckdb/database';
import { storeError } from '../../engines/duckdb/failures';
import { literal, readJsonLines } from '../../engines/duckdb/file-sql';
import { createTemporaryFolder, removeTemporary } from '../../model/temporary-files';
import { quoted } from '../delimited';
import { writeFile } from '../write-file';

type ColumnType = 'BIGINT' | 'DOUBLE' | 'BOOLEAN' | 'VARCHAR' | 'VARCHAR[]';

function typeOfValue(value: unknown): ColumnType {
  if (typeof value === 'number') return Number.isSafeInteger(value) ? 'BIGINT' : 'DOUBLE';
  if (typeof value === 'boolean') return 'BOOLEAN';
  return Array.isArray(value) && value.every((item) => typeof item === 'string') ? 'VARCHAR[]' : 'VARCHAR';
}

/** The type that holds a column's values so far and one more. */
function widened(type: ColumnType | undefined, value: unknown): ColumnType | undefined {
  if (value === null || value === undefined) return type;
  const own = typeOfValue(value);
  if (type === undefined || type === own) return own;
  const areNumbers = [type, own].every((one) => one === 'BIGINT' || one === 'DOUBLE');
  return areNumbers ? 'DOUBLE' : 'VARCHAR';
}

/** The bytes of a Parquet file. Each column takes the type of its values. */
export async function* parquet<Row>(
  columns: readonly (keyof Row & string)[],
  rows: Iterable<Row>,
): AsyncGenerator<Uint8Array> {
  const types: (ColumnType | undefined)[] = [];
  // The lines name their fields c0, c1 and so on, because DuckDB would take two names that differ in case for one.
  function* lines(): Generator<string> {
    let position = 0;
    for (const row of rows) {
      const fields: Record<string, unknown> = { position: position++ };
      for (const [index, column] of columns.entries()) {
        fields[`c${index}`] = row[column];
        types[index] = widened(types[index], row[column]);
      }
      yield `${JSON.stringify(fields)}\n`;
    }
  }

  const folder = createTemporaryFolder();
  const linesFile = path.join(folder, 'rows.json');
  const file = path.join(folder, 'table.parquet');
  let database: Database | undefined;
  try {
    await writeFile(linesFile, lines());
    const fields = Object.fromEntries(columns.map((_column, index) => [`c${index}`, types[index] ?? 'VARCHAR']));
    const selected = columns.map((column, index) => `c${index} AS ${quoted(column)}`);
    const from = readJsonLines(linesFile, { position: 'BIGINT', ...fields });
    database = await Database.open(IN_MEMORY, 'write');
    await database.run(
      `COPY (SELECT ${selected.join(', ')} FROM ${from} AS line ORDER BY line.position) TO ${literal(file)} (FORMAT parquet)`,
    );
    yield* fs.createReadStream(file);
  } catch (error) {
    throw storeError(file, error);
  } finally {
    database?.close();
    removeTemporary(folder);
  }
}
