import type { Traversal } from '../../model/traversal';
import type { NumberedPage, NumberedRows } from '../numbered-rows';
import type { Scratchpad } from '../sql/numbered';
import * as numbering from '../sql/numbered';
import type { Database, Parameters } from './database';
import { DUCKDB } from './dialect';

const NAMES_AT_ONCE = 2 ** 20;

/** A column of a table of names, in the order of their numbers. It travels in lists, which is quicker than in rows. */
async function listed(database: Database, table: string, column: string): Promise<string[]> {
  const lists: string[][] = [];
  do {
    const start = lists.length * NAMES_AT_ONCE;
    const [{ names }] = await database.rows<{ names: string[] | null }>(
      `SELECT list(${column} ORDER BY n) AS names FROM ${table} WHERE n >= ${start} AND n < ${start + NAMES_AT_ONCE}`,
    );
    lists.push(names ?? []);
  } while (lists.at(-1)?.length === NAMES_AT_ONCE);
  return ([] as string[]).concat(...lists);
}

/** Temporary tables belong to a connection, and go with it. */
async function scratchpadIn(store: Database): Promise<Scratchpad> {
  const database = await store.apart();
  return {
    dialect: DUCKDB,
    async keep(name, select, parameters) {
      await database.run(`CREATE TEMP TABLE ${name} AS ${select}`, parameters as Parameters | undefined);
      return name;
    },
    rows: (select) => database.rows(select),
    async lists(table, columns) {
      const lists: string[][] = [];
      for (const column of columns) lists.push(await listed(database, table, column));
      return lists;
    },
    numbers: (select) => database.numbers(select),
    discard: async () => database.disconnect(),
  };
}

export async function numberedRows(store: Database, traversal: Traversal): Promise<NumberedRows> {
  return numbering.numberedRows(await scratchpadIn(store), traversal);
}

export async function* numberedPages(store: Database, traversal: Traversal): AsyncGenerator<NumberedPage> {
  yield* numbering.numberedPages(await scratchpadIn(store), traversal);
}
