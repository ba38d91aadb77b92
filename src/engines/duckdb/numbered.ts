import type { Traversal } from '../../model/traversal';
import type { NameList, NumberedPage, NumberedRows } from '../numbered-rows';
import { nameListOf } from '../numbered-rows';
import type { Database, Parameters } from './database';
import { quoted, toGroupingSql } from './to-sql';

const NAMES: Record<NameList, (keys: string) => string> = {
  users: (keys) =>
    `SELECT key, label, row_number() OVER (ORDER BY sortLabel, label, key) - 1 AS n FROM store.users WHERE key IN (${keys})`,
  others: (keys) =>
    `SELECT key, key AS label, row_number() OVER (ORDER BY key) - 1 AS n FROM (SELECT DISTINCT key FROM (${keys}))`,
};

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

/**
 * Runs a traversal into temporary tables, and gives its names and the SQL for its rows. Names are numbered in their
 * order, so the rows are sorted as numbers, and each name travels once.
 */
async function numberNames(
  database: Database,
  traversal: Traversal,
): Promise<Pick<NumberedRows, 'size' | 'names'> & { sql: string }> {
  const { by, measures = {}, order = [] } = traversal;
  const { text, parameters } = toGroupingSql(traversal);
  await database.run(`CREATE TEMP TABLE found AS ${text}`, parameters as Parameters);
  const names: NumberedRows['names'] = { users: [], others: [] };
  for (const list of new Set(by.map(nameListOf))) {
    const keys = by
      .filter((field) => nameListOf(field) === list)
      .map((field) => `SELECT ${quoted(field)}::VARCHAR AS key FROM found`);
    await database.run(`CREATE TEMP TABLE named_${list} AS ${NAMES[list](keys.join(' UNION ALL '))}`);
    names[list] = await listed(database, `named_${list}`, 'label');
  }
  const selected = [
    ...by.map((field, place) => `names${place}.n::DOUBLE AS ${quoted(field)}`),
    ...Object.keys(measures).map((name) => `coalesce(found."${name}"::DOUBLE, 'NaN') AS "${name}"`),
  ];
  const joins = by.map(
    (field, place) =>
      `JOIN named_${nameListOf(field)} names${place} ON names${place}.key = found.${quoted(field)}::VARCHAR`,
  );
  const sorting = order.length > 0 ? `ORDER BY ${order.map((field) => `"${field}"`).join(', ')}` : '';
  const isNamed = by.map((field) => `${quoted(field)} IS NOT NULL`).join(' AND ');
  const [{ size }] = await database.rows<{ size: number }>(`SELECT count(*) AS size FROM found WHERE ${isNamed}`);
  return { size, names, sql: `FROM (SELECT ${selected.join(', ')} FROM found ${joins.join(' ')}) ${sorting}` };
}

export async function numberedRows(store: Database, traversal: Traversal): Promise<NumberedRows> {
  const { by, measures = {} } = traversal;
  // Temporary tables belong to a connection, so questions that are asked together do not meet.
  const database = await store.apart();
  try {
    const { size, names, sql } = await numberNames(database, traversal);
    const keys = names.users.length > 0 ? await listed(database, 'named_users', 'key') : [];
    const columns = Object.fromEntries([...by, ...Object.keys(measures)].map((name) => [name, new Float64Array(size)]));
    let filled = 0;
    for await (const page of database.numbers(sql)) {
      for (const name in columns) columns[name].set(page[name], filled);
      filled += page[by[0]].length;
    }
    return { size, names, keys, columns };
  } finally {
    database.disconnect();
  }
}

export async function* numberedPages(store: Database, traversal: Traversal): AsyncGenerator<NumberedPage> {
  const database = await store.apart();
  try {
    const { names, sql } = await numberNames(database, traversal);
    for await (const columns of database.numbers(sql)) yield { names, columns };
  } finally {
    database.disconnect();
  }
}
