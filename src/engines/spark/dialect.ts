import type { Columns, Dialect } from '../sql/dialect';
import type { Bindable } from '../statement-parts';

/** Spark plans with a top-k step for a ranking of up to so many places. A longer one would be sorted on one core. */
const MOST_PLACES_RANKED = 1000;

const identifier = (name: string): string => `\`${name.replaceAll('`', '``')}\``;

/**
 * A text as a literal. Quotes, backslashes, `$` and control characters are written as codes, so nothing in the text
 * can end the literal or name a variable.
 */
function text(value: string): string {
  const code = (character: string): string => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;
  return `'${value.replace(/['\\$\p{Cc}]/gu, code)}'`;
}

const fromJson = (value: unknown, type: string): string => `from_json(${text(JSON.stringify(value))}, ${text(type)})`;

function literal(value: Bindable): string {
  if (typeof value === 'string') return text(value);
  if (typeof value === 'boolean' || Number.isSafeInteger(value)) return String(value);
  // Written bare, a fraction would be a DECIMAL.
  if (typeof value === 'number') return Number.isFinite(value) ? `${value}D` : `CAST('${value}' AS DOUBLE)`;
  // One text is quicker to plan than thousands of literals.
  return fromJson(value, typeof value[0] === 'boolean' ? 'ARRAY<BOOLEAN>' : 'ARRAY<STRING>');
}

/** Spark's name for a type that is written as in DuckDB. Our structs hold no other struct. */
function typeOf(type: string): string {
  if (type.endsWith('[]')) return `ARRAY<${typeOf(type.slice(0, -2))}>`;
  if (type === 'VARCHAR' || type.startsWith('ENUM')) return 'STRING';
  if (!type.startsWith('STRUCT')) return type;
  const fields = type.slice('STRUCT('.length, -1).matchAll(/"?(\w+)"? (ENUM\(.*?\)|[^,]+)/g);
  return `STRUCT<${schemaOf(Object.fromEntries(Array.from(fields, ([, name, fieldType]) => [name, fieldType])))}>`;
}

export const schemaOf = (columns: Columns): string =>
  Object.entries(columns)
    .map(([name, type]) => `${identifier(name)} ${typeOf(type)}`)
    .join(', ');

/** Java folds only ASCII unless told otherwise, and its `$` also matches before a last line break. */
function javaPattern(pattern: string): string {
  const escapeOrClassOrEnd = /\\.|\[(?:\\.|[^\]\\])*\]|\$/gs;
  return `(?iud)${pattern.replace(escapeOrClassOrEnd, (part) => (part === '$' ? '\\z' : part))}`;
}

export const SPARK: Dialect = {
  table: (name) => `store_${name}`,
  identifier,
  // Spark allows no parameter in a view, so values are written into the text.
  parameters: () => ({ values: {}, bind: literal }),
  cast: (value, type) => `CAST(${value} AS ${typeOf(type)})`,
  missing: (type) => `CAST(NULL AS ${typeOf(type)})`,
  inlineTable: (columns, rows) => `(SELECT inline(${fromJson(rows, `ARRAY<STRUCT<${schemaOf(columns)}>>`)}))`,
  list: (items) => `array(${items.join(', ')})`,
  item: (list, place) => `get(${list}, ${place - 1})`,
  append: (list, item) => `concat(coalesce(${list}, array()), array(${item}))`,
  contains: (list, item) => `array_contains(${list}, ${item})`,
  find: (list, property, value) => `get(filter(${list}, item -> item."${property}" = ${value}), 0)`,
  struct(properties) {
    const pairs = Object.entries(properties).map(([name, value]) => `'${name}', ${value}`);
    return `named_struct(${pairs.join(', ')})`;
  },
  gather: (values) => `sort_array(collect_list(${values}))`,
  length: (list) => `array_size(${list})`,
  unnest: (list) => `explode(${list})`,
  pluck: (list, property) => `(${list})."${property}"`,
  overlap: (list, other) => `arrays_overlap(${list}, ${other})`,
  matches: (value, pattern) => `regexp_like(${value}, ${text(javaPattern(pattern))})`,
  // A subquery for the lowest score would have Spark work the table out twice.
  leaders(table, score, places) {
    if (places > MOST_PLACES_RANKED) return `(SELECT * FROM ${table})`;
    return `(SELECT * FROM (SELECT *, rank() OVER (ORDER BY ${score} DESC) AS _place FROM ${table}) WHERE _place <= ${places})`;
  },
  rowNumber: (key, order) => `row_number() OVER (PARTITION BY ${key} ORDER BY ${order})`,
  timestamp: (milliseconds) => `timestamp_millis(${milliseconds})`,
};
