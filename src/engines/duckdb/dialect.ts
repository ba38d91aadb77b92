import type { Dialect } from '../sql/dialect';
import { Bindings } from '../statement-parts';
import { literal } from './file-sql';

export const DUCKDB: Dialect = {
  table: (name) => `store.${name}`,
  identifier: (name) => `"${name.replaceAll('"', '""')}"`,
  parameters: () => new Bindings(),
  cast: (value, type) => `CAST(${value} AS ${type})`,
  missing: (type) => `NULL::${type}`,
  inlineTable(columns, rows) {
    const list = `from_json(${literal(JSON.stringify(rows))}, ${literal(JSON.stringify([columns]))})`;
    return `(SELECT unnest(row) FROM (SELECT unnest(${list}) AS row))`;
  },
  list: (items) => `[${items.join(', ')}]`,
  item: (list, place) => `(${list})[${place}]`,
  append: (list, item) => `list_append(${list}, ${item})`,
  contains: (list, item) => `list_contains(${list}, ${item})`,
  find: (list, property, value) => `list_filter(${list}, lambda item: item."${property}" = ${value})[1]`,
  struct: (properties) =>
    `{${Object.entries(properties)
      .map(([name, value]) => `'${name}': ${value}`)
      .join(', ')}}`,
  gather: (values) => `list_sort(list(${values}))`,
  length: (list) => `len(${list})`,
  unnest: (list) => `unnest(${list})`,
  pluck: (list, property) => `list_transform(${list}, lambda item: item."${property}")`,
  overlap: (list, other) => `list_has_any(${list}, ${other})`,
  matches(value, pattern, parameters) {
    // A null character would end the statement.
    const written = parameters?.bind(pattern) ?? literal(pattern.replaceAll('\0', '\\x00'));
    return `regexp_matches(${value}, ${written}, 'i')`;
  },
  leaders(table, score, places) {
    const lowest = `SELECT min(score) FROM (SELECT ${score} AS score FROM ${table} ORDER BY 1 DESC LIMIT ${places})`;
    return `(FROM ${table} WHERE ${score} >= (${lowest}))`;
  },
  rowNumber: () => 'row_number() OVER ()',
  timestamp: (milliseconds) => `make_timestamptz((${milliseconds}) * 1000)`,
};
