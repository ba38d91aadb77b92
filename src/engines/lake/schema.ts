// A lake's tables are those of a DuckDB file, in the types that every reader of Parquet knows.
import { TABLES } from '../duckdb/schema';
import type { Columns, Dialect } from '../sql/dialect';
import { columnList, LINK_KIND } from '../sql/dialect';

export const MERGED_TABLES = [
  'tweets',
  'handles',
  'profiles',
  'attributeNames',
  'accountAttributes',
  'holders',
  'users',
  'repeatedLinks',
  'teams',
  'games',
  'about',
] as const;
export type MergedTable = (typeof MERGED_TABLES)[number];

export const columnsOf = (table: MergedTable): Columns =>
  Object.fromEntries(Object.entries(TABLES[table]).map(([name, type]) => [name, type.replace(LINK_KIND, 'VARCHAR')]));

export const namesOf = (table: MergedTable): string[] => Object.keys(TABLES[table]);

// In a generation's files `createdAt` is a timestamp, for other programs. Questions read the same time from
// `createdAtMs`, as a plain number that can be compared with the files' statistics, so that they skip other periods.
const { createdAt: MILLISECONDS, ...TIMELESS_COLUMNS } = columnsOf('tweets');
const TIMELESS_LIST = columnList(Object.keys(TIMELESS_COLUMNS));

export const TWEET_FILE_COLUMNS: Columns = { ...TIMELESS_COLUMNS, createdAtMs: MILLISECONDS };
export const TWEET_PARTITIONS = ['year', 'month'];

/** Tweets with no time are in year 0 and month 0, since pandas cannot read a partition whose value is null. */
export function tweetsForFiles(dialect: Dialect, tweets: string): string {
  const time = dialect.timestamp('t.createdAt');
  return `
    SELECT ${TIMELESS_LIST}, ${time} AS createdAt, t.createdAt AS createdAtMs,
      coalesce(year(${time}), 0) AS "year", coalesce(month(${time}), 0) AS "month"
    FROM ${tweets} t`;
}

export function tweetsFromFiles(files: string): string {
  const values = namesOf('tweets').map((name) => (name === 'createdAt' ? 'createdAtMs AS createdAt' : `"${name}"`));
  return `SELECT ${values.join(', ')} FROM ${files}`;
}
