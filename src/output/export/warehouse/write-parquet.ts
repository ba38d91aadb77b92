import fs from 'node:fs';
import path from 'node:path';
import { Database } from '../../../engines/duckdb/database';
import { storeError } from '../../../engines/duckdb/failures';
import { literal, readJsonLines } from '../../../engines/duckdb/file-sql';
import type { Pieces } from '../../write-file';
import { writeFile } from '../../write-file';
import { createTemporaryFolder, removeTemporary } from '../../../model/temporary-files';
import type { OwnColumns, TableName } from './tables';
import { PARTITION_COLUMNS, LINE_COLUMNS, tableQueries, TABLES, typesOfOwn } from './tables';

type LinesName = keyof typeof LINE_COLUMNS;

/** DuckDB holds a buffer and a file for every partition of one COPY, and a collection may span years of hours. */
const HOURS_AT_ONCE = 96;
const PARTITIONS = PARTITION_COLUMNS.map((column) => `"${column}"`).join(', ');

async function copy(database: Database, query: string, folder: string): Promise<number> {
  await database.run(`
    CREATE OR REPLACE TABLE staged AS
    SELECT *, (dense_rank() OVER (ORDER BY ${PARTITIONS}) - 1) // ${HOURS_AT_ONCE} AS turn FROM (${query}) ORDER BY turn`);
  const [{ rows, turns }] = await database.rows<Record<string, number>>(
    'SELECT count(*) AS rows, count(DISTINCT turn) AS turns FROM staged',
  );
  const rowsOf = (turn: number): string => `(SELECT * EXCLUDE turn FROM staged WHERE turn = ${turn})`;
  fs.mkdirSync(folder);
  for (let turn = 0; turn < turns; turn++) {
    await database.run(
      `COPY ${rowsOf(turn)} TO ${literal(folder)} (FORMAT parquet, PARTITION_BY (${PARTITIONS}), OVERWRITE_OR_IGNORE)`,
    );
  }
  // A table with no rows still tells its readers its columns.
  if (rows === 0)
    await database.run(`COPY ${rowsOf(0)} TO ${literal(path.join(folder, 'data_0.parquet'))} (FORMAT parquet)`);
  return rows;
}

/** Writes each table into a folder of its own from lines of JSON, and gives the number of its rows. */
export async function writeParquet(
  lines: Record<LinesName, Pieces>,
  folder: string,
  own: Partial<Record<LinesName, OwnColumns['tweets']>>,
): Promise<Record<TableName, number>> {
  const work = createTemporaryFolder();
  let database: Database | undefined;
  try {
    const from = {} as Record<LinesName, string>;
    for (const name of Object.keys(LINE_COLUMNS) as LinesName[]) {
      const file = path.join(work, `${name}.json`);
      await writeFile(file, lines[name]);
      from[name] = readJsonLines(file, { ...LINE_COLUMNS[name], ...typesOfOwn(own[name]) });
    }
    database = await Database.open(path.join(work, 'work.duckdb'), 'write');
    const queries = tableQueries(from);
    const counts = {} as Record<TableName, number>;
    for (const table of TABLES) counts[table] = await copy(database, queries[table], path.resolve(folder, table));
    return counts;
  } catch (error) {
    throw storeError(path.dirname(folder), error);
  } finally {
    database?.close();
    removeTemporary(work);
  }
}
