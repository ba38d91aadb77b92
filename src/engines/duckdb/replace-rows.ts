import type { Database } from './database';
import type { Columns } from './schema';

/** Fills a small table with these rows, in place of those that it had. */
export async function replaceRows(database: Database, table: string, columns: Columns, rows: object[]): Promise<void> {
  await database.run(`DELETE FROM ${table}`);
  await database.run(
    `INSERT INTO ${table} BY NAME SELECT unnest(row) FROM (SELECT unnest(from_json($rows, $shape)) AS row)`,
    { rows: JSON.stringify(rows), shape: JSON.stringify([columns]) },
  );
}
