import type { NameList, NumberedRows } from '../numbered-rows';
import { nameListOf } from '../numbered-rows';
import type { Traversal } from '../../model/traversal';
import type { Database, Parameters } from './database';
import { toGroupingSql } from './to-sql';

const NAMES: Record<NameList, (keys: string) => string> = {
  users: (keys) =>
    `SELECT key, label, row_number() OVER (ORDER BY sortLabel, label, key) - 1 AS n FROM store.users WHERE key IN (${keys})`,
  others: (keys) =>
    `SELECT key, key AS label, row_number() OVER (ORDER BY key) - 1 AS n FROM (SELECT DISTINCT key FROM (${keys}))`,
};

/** A column of a table of names, in the order of their numbers. It travels in lists, which is quicker than in rows. */
async function listed(database: Database, table: string, column: string): Promise<string[]> {
  const parts = await database.rows<{ part: string[] }>(
    `SELECT list(${column} ORDER BY n) AS part FROM ${table} GROUP BY n >> 16 ORDER BY n >> 16`,
  );
  return ([] as string[]).concat(...parts.map(({ part }) => part));
}

/** Names are numbered in their order, so the rows are sorted as numbers, and each name travels once. */
export async function numberedRows(store: Database, traversal: Traversal): Promise<NumberedRows> {
  const { by, measures = {}, order = [] } = traversal;
  // Temporary tables belong to a connection, so questions that are asked together do not meet.
  return store.apart(async (database) => {
    const { text, parameters } = toGroupingSql(traversal);
    await database.run(`CREATE TEMP TABLE found AS ${text}`, parameters as Parameters);
    const names: NumberedRows['names'] = { users: [], others: [] };
    let userKeys: string[] = [];
    for (const list of new Set(by.map(nameListOf))) {
      const keys = by
        .filter((field) => nameListOf(field) === list)
        .map((field) => `SELECT "${field}" AS key FROM found`);
      await database.run(`CREATE TEMP TABLE named_${list} AS ${NAMES[list](keys.join(' UNION ALL '))}`);
      names[list] = await listed(database, `named_${list}`, 'label');
      if (list === 'users') userKeys = await listed(database, 'named_users', 'key');
    }
    const selected = [
      ...by.map((field) => `"${field}_".n::DOUBLE AS "${field}"`),
      ...Object.keys(measures).map((name) => `coalesce(found."${name}"::DOUBLE, 'NaN') AS "${name}"`),
    ];
    const joins = by.map(
      (field) => `JOIN named_${nameListOf(field)} "${field}_" ON "${field}_".key = found."${field}"`,
    );
    const sorting = order.length > 0 ? `ORDER BY ${order.map((field) => `"${field}_".n`).join(', ')}` : '';
    const [{ count }] = await database.rows<{ count: number }>('SELECT count(*) AS count FROM found');
    const sql = `SELECT ${selected.join(', ')} FROM found ${joins.join(' ')} ${sorting}`;
    const columns = await database.numbers(sql, count);
    return { size: columns[by[0]].length, names, keys: userKeys, columns };
  });
}
