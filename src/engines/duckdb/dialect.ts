import type { Dialect } from '../sql/dialect';
import { literal } from './file-sql';

export const DUCKDB: Dialect = {
  table: (name) => `store.${name}`,
  missing: (type) => `NULL::${type}`,
  inlineTable(columns, rows) {
    const list = `from_json(${literal(JSON.stringify(rows))}, ${literal(JSON.stringify([columns]))})`;
    return `(SELECT unnest(row) FROM (SELECT unnest(${list}) AS row))`;
  },
  list: (items) => `[${items.join(', ')}]`,
  item: (list, place) => `(${list})[${place}]`,
  length: (list) => `len(${list})`,
  unnest: (list) => `unnest(${list})`,
  pluck: (list, property) => `list_transform(${list}, lambda item: item."${property}")`,
  overlap: (list, other) => `list_has_any(${list}, ${other})`,
  // A null character would end the statement.
  matches: (value, pattern) => `regexp_matches(${value}, ${literal(pattern.replaceAll('\0', '\\x00'))}, 'i')`,
  rowNumber: () => 'row_number() OVER ()',
  timestamp: (milliseconds) => `make_timestamptz((${milliseconds}) * 1000)`,
};
