// The SQL in this folder is what DuckDB and Spark both read, with identifiers in double quotes. A dialect writes the rest.

/** Names and types. A type is written as DuckDB writes it: VARCHAR, BIGINT, STRUCT(name VARCHAR)[] and so on. */
export type Columns = Record<string, string>;

/** Arguments and results are SQL, unless they are said to be otherwise. */
export interface Dialect {
  /** What the engine calls one of the store's tables. */
  table(name: string): string;
  /** A typed null. */
  missing(type: string): string;
  /** A table, in brackets, of rows that are given as plain objects. Properties that are no column are left out. */
  inlineTable(columns: Columns, rows: readonly object[]): string;
  list(items: readonly string[]): string;
  /** The item at a place in a list, counting from 1. */
  item(list: string, place: number): string;
  length(list: string): string;
  /** In a SELECT list, a row for each item. */
  unnest(list: string): string;
  /** One property of each item of a list. */
  pluck(list: string, property: string): string;
  /** Whether two lists have an item in common. It may be null in place of false. */
  overlap(list: string, other: string): string;
  /** Whether a regular expression, given as plain text in RE2's syntax, is found in a value. Case is ignored. */
  matches(value: string, pattern: string): string;
  /**
   * A number that tells apart the rows that have the same `key`. An engine that may work a table out twice must number
   * the rows in `order`, so that it gives the same numbers again.
   */
  rowNumber(key: string, order: string): string;
  /** The instant, in UTC, that is some milliseconds after 1970. */
  timestamp(milliseconds: string): string;
}

/** Names of columns as a SELECT list, all of one table if its alias is given. */
export const columnList = (names: readonly string[], alias?: string): string =>
  names.map((name) => (alias ? `${alias}."${name}"` : `"${name}"`)).join(', ');
