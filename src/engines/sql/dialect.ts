// The SQL in this folder is what DuckDB and Spark both read, with identifiers in double quotes. A dialect writes the rest.
import { LINK_KINDS } from '../../../graph-schema/link-kinds';
import type { StatementValues } from '../statement-parts';

/** Names and types. A type is written as DuckDB writes it: VARCHAR, BIGINT, STRUCT(name VARCHAR)[] and so on. */
export type Columns = Record<string, string>;

export const LINK_KIND = `ENUM(${LINK_KINDS.map((kind) => `'${kind}'`).join(', ')})`;

/** Arguments and results are SQL, unless they are said to be otherwise. */
export interface Dialect {
  /** What the engine calls one of the store's tables. */
  table: (name: string) => string;
  /** A name, given as plain text, that may hold any character. */
  identifier: (name: string) => string;
  /** Starts a statement's parameters. */
  parameters: () => StatementValues;
  cast: (value: string, type: string) => string;
  /** A typed null. */
  missing: (type: string) => string;
  /** A table, in brackets, of rows that are given as plain objects. Properties that are no column are left out. */
  inlineTable: (columns: Columns, rows: readonly object[]) => string;
  list: (items: readonly string[]) => string;
  /** The item at a place in a list, counting from 1. */
  item: (list: string, place: number) => string;
  /** A list, which may be null, with one more item. */
  append: (list: string, item: string) => string;
  contains: (list: string, item: string) => string;
  /** The first item of a list that has some value of a property, or null. */
  find: (list: string, property: string, value: string) => string;
  struct: (properties: Record<string, string>) => string;
  /** An aggregate: the values of a group as a sorted list. `values` may start with DISTINCT. */
  gather: (values: string) => string;
  length: (list: string) => string;
  /** In a SELECT list, a row for each item. */
  unnest: (list: string) => string;
  /** One property of each item of a list. */
  pluck: (list: string, property: string) => string;
  /** Whether two lists have an item in common. It may be null in place of false. */
  overlap: (list: string, other: string) => string;
  /** Whether a regular expression, given as plain text in RE2's syntax, is found in a value. Case is ignored. */
  matches: (value: string, pattern: string, parameters?: StatementValues) => string;
  /** The rows of a table, in brackets, whose score is as high as one of the first `places` scores. */
  leaders: (table: string, score: string, places: number) => string;
  /**
   * A number that tells apart the rows that have the same `key`. An engine that may work a table out twice must number
   * the rows in `order`, so that it gives the same numbers again.
   */
  rowNumber: (key: string, order: string) => string;
  /** The instant, in UTC, that is some milliseconds after 1970. */
  timestamp: (milliseconds: string) => string;
}

/** Names of columns as a SELECT list, all of one table if its alias is given. */
export const columnList = (names: readonly string[], alias?: string): string =>
  names.map((name) => (alias ? `${alias}."${name}"` : `"${name}"`)).join(', ');
