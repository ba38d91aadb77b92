// DuckDB spills groups to disk, but keeps a few bytes in memory for each row whose key is text. Some tens of millions of
// such rows therefore fill its memory, unless they are grouped a slice at a time.
import type { Row, Traversal } from '../../model/traversal';
import type { Slice } from '../sql/to-sql';
import { toGroupingSql, toPresentationSql } from '../sql/to-sql';
import type { Database, Parameters } from './database';
import { DUCKDB } from './dialect';

const hashSlices = (count: number): Slice[] =>
  Array.from({ length: count }, (_unset, place) => (key) => `hash(${key}) % ${count} = ${place}`);

/** The two ways of a pair would fall into different slices. */
export const canSlice = ({ by, measures, twoWay }: Traversal): boolean =>
  by.length > 0 && measures !== undefined && !twoWay;

/** The rows of a traversal, in one pass for each slice of its first field's values. */
export async function traverseInSlices(store: Database, traversal: Traversal, count: number): Promise<Row[]> {
  // Temporary tables belong to a connection, and go with it.
  const database = await store.apart();
  try {
    for (const [place, slice] of hashSlices(count).entries()) {
      const { text, parameters } = toGroupingSql(DUCKDB, traversal, slice);
      const start = place === 0 ? 'CREATE TEMP TABLE found AS' : 'INSERT INTO found';
      await database.run(`${start} ${text}`, parameters as Parameters);
    }
    const { text, parameters } = toPresentationSql(DUCKDB, traversal);
    return await database.rows<Row>(text, parameters as Parameters);
  } finally {
    database.disconnect();
  }
}
