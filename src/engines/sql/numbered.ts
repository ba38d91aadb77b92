// The rows of a traversal as columns of numbers. Names are numbered in their order, so the rows are sorted as numbers,
// and each name travels once.
import type { Traversal } from '../../model/traversal';
import type { Statement } from '../engine';
import type { NameList, NumberedPage, NumberedRows } from '../numbered-rows';
import { nameListOf } from '../numbered-rows';
import type { Dialect } from './dialect';
import { toGroupingSql } from './to-sql';

/** An engine's temporary tables for one traversal. Those of questions that are asked together do not meet. */
export interface Scratchpad {
  readonly dialect: Dialect;
  /** About how many rows one statement may give. */
  readonly mostRowsAtOnce?: number;
  /** Makes a table, and gives its name in SQL. */
  keep(name: string, select: string, parameters?: Statement['parameters']): Promise<string>;
  rows<Shape>(select: string): Promise<Shape[]>;
  /** Columns of text of a table, in the order of its column `n`, which counts from 0. */
  lists(table: string, columns: readonly string[]): Promise<string[][]>;
  /** A query's columns a chunk at a time. They are all of type DOUBLE, and hold no null. */
  numbers(select: string): AsyncIterable<Record<string, Float64Array>>;
  discard(): Promise<void>;
}

const NAMES: Record<NameList, (dialect: Dialect, keys: string) => string> = {
  users: ({ table }, keys) =>
    `SELECT key, label, row_number() OVER (ORDER BY sortLabel, label, key) - 1 AS n FROM ${table('users')} WHERE key IN (${keys})`,
  others: (_dialect, keys) =>
    `SELECT key, key AS label, row_number() OVER (ORDER BY key) - 1 AS n FROM (SELECT DISTINCT key FROM (${keys})) WHERE key IS NOT NULL`,
};

/** Runs a traversal into a table. Gives its name, and how many of its rows have all their names. */
async function findRows(pad: Scratchpad, traversal: Traversal): Promise<{ found: string; size: number }> {
  const { text, parameters } = toGroupingSql(pad.dialect, traversal);
  const found = await pad.keep('found', text, parameters);
  const isNamed = traversal.by.map((field) => `${pad.dialect.identifier(field)} IS NOT NULL`).join(' AND ');
  const [{ size }] = await pad.rows<{ size: number }>(`SELECT count(*) AS size FROM ${found} WHERE ${isNamed}`);
  return { found, size };
}

/** Numbers the names in the rows found. Gives them, and a SELECT for the rows as numbers. */
async function numberNames(
  pad: Scratchpad,
  found: string,
  { by, measures = {} }: Traversal,
  withKeys: boolean,
): Promise<Pick<NumberedRows, 'names' | 'keys'> & { select: string }> {
  const { identifier, cast } = pad.dialect;
  const nameIn = (field: string): string => cast(`found.${identifier(field)}`, 'VARCHAR');
  const names: NumberedRows['names'] = { users: [], others: [] };
  const tables = { users: '', others: '' };
  let keys: string[] = [];
  for (const list of new Set(by.map(nameListOf))) {
    const fields = by.filter((field) => nameListOf(field) === list);
    const used = fields.map((field) => `SELECT ${nameIn(field)} AS key FROM ${found} found`).join(' UNION ALL ');
    tables[list] = await pad.keep(`named_${list}`, NAMES[list](pad.dialect, used));
    if (withKeys && list === 'users') [names.users, keys] = await pad.lists(tables.users, ['label', 'key']);
    else [names[list]] = await pad.lists(tables[list], ['label']);
  }
  const selected = [
    ...by.map((field, place) => `${cast(`name${place}.n`, 'DOUBLE')} AS ${identifier(field)}`),
    ...Object.keys(measures)
      .map(identifier)
      .map((name) => `coalesce(${cast(`found.${name}`, 'DOUBLE')}, ${cast("'NaN'", 'DOUBLE')}) AS ${name}`),
  ];
  const joins = by.map(
    (field, place) => `JOIN ${tables[nameListOf(field)]} name${place} ON name${place}.key = ${nameIn(field)}`,
  );
  return { names, keys, select: `SELECT ${selected.join(', ')} FROM ${found} found ${joins.join(' ')}` };
}

/** The rows in their order. Too many for one statement are fetched in ranges of the column that they are sorted by. */
async function* pagesOf(
  pad: Scratchpad,
  { select, names }: { select: string; names: NumberedRows['names'] },
  size: number,
  { by, order = [] }: Traversal,
): AsyncGenerator<Record<string, Float64Array>> {
  const { identifier } = pad.dialect;
  const sorting = order.length > 0 ? `ORDER BY ${order.map(identifier).join(', ')}` : '';
  const first = order.length > 0 ? by.find((field) => field === order[0]) : by[0];
  const ranges = Math.ceil(size / (pad.mostRowsAtOnce ?? Infinity));
  if (ranges <= 1 || !first) {
    yield* pad.numbers(`SELECT * FROM (${select}) ${sorting}`);
    return;
  }
  const count = names[nameListOf(first)].length;
  const length = Math.ceil(count / ranges);
  for (let start = 0; start < count; start += length) {
    const isInRange = `${identifier(first)} >= ${start} AND ${identifier(first)} < ${start + length}`;
    yield* pad.numbers(`SELECT * FROM (${select}) WHERE ${isInRange} ${sorting}`);
  }
}

/** `checkSize` can refuse the number of rows, before any of them travels. */
export async function numberedRows(
  pad: Scratchpad,
  traversal: Traversal,
  checkSize?: (size: number) => void,
): Promise<NumberedRows> {
  const { by, measures = {} } = traversal;
  try {
    const { found, size } = await findRows(pad, traversal);
    checkSize?.(size);
    const numbered = await numberNames(pad, found, traversal, true);
    const columns = Object.fromEntries([...by, ...Object.keys(measures)].map((name) => [name, new Float64Array(size)]));
    let filled = 0;
    for await (const page of pagesOf(pad, numbered, size, traversal)) {
      for (const name in columns) columns[name].set(page[name], filled);
      filled += page[by[0]].length;
    }
    return { size, names: numbered.names, keys: numbered.keys, columns };
  } finally {
    await pad.discard();
  }
}

export async function* numberedPages(pad: Scratchpad, traversal: Traversal): AsyncGenerator<NumberedPage> {
  try {
    const { found, size } = await findRows(pad, traversal);
    if (size === 0) return;
    const numbered = await numberNames(pad, found, traversal, false);
    for await (const columns of pagesOf(pad, numbered, size, traversal)) yield { names: numbered.names, columns };
  } finally {
    await pad.discard();
  }
}
