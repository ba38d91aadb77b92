// A cell may hold a whole object, as when pandas saves the API's `user` or `quoted_status`. Each key inside it then
// counts as a column, such as `user.screen_name`, just as in a flattened file.
import { fieldsOf, isObject, type JsonObject } from '../json/values';
import { objectIn, valueOf } from './cells';
import { startsAsLiteral } from './literal';
import { Column } from './profile';
import type { Table } from './table';

const DEEPEST = 3;
const OBJECTS_SEARCHED = 30;
const MOST_KEYS = 500;
/** Objects that the readers of cells understand whole. */
const WHOLE_OBJECT = /(?:entities|geo|coordinates|place|position|hashtags|mentions|urls|referenced_?tweets)$/i;

function addPaths(object: JsonObject, above: string[], paths: Map<string, string[]>): void {
  for (const [key, value] of Object.entries(object)) {
    // tweepy's objects repeat all that they hold under `_json`.
    if (paths.size >= MOST_KEYS || (key[0] === '_' && isObject(value))) continue;
    const path = [...above, key];
    if (isObject(value) && path.length < DEEPEST && !WHOLE_OBJECT.test(key)) addPaths(value, path, paths);
    else paths.set(path.join('.'), path);
  }
}

function cellAt(object: JsonObject, path: string[]): string | undefined {
  const value = path.reduce<unknown>((outer, key) => fieldsOf(outer)[key], object);
  if (value === undefined || value === null || typeof value === 'function') return undefined;
  try {
    return valueOf(typeof value === 'string' ? value : JSON.stringify(value));
  } catch (error) {
    // Nested too deeply to be written out, and so no field of a tweet.
    if (error instanceof RangeError) return undefined;
    throw error;
  }
}

function columnsInside(outer: Column, table: Table): Column[] {
  const isObjectCell = (value: string): boolean => value[0] !== '[' && value[0] !== '(' && startsAsLiteral(value);
  if (WHOLE_OBJECT.test(outer.name) || !outer.mostly(isObjectCell)) return [];
  // Each cell is parsed once, however many of its keys are asked for.
  const parsed = new WeakMap<string[], JsonObject>();
  const objectOf = (cells: string[]): JsonObject => {
    const object = parsed.get(cells) ?? objectIn(outer.read(cells));
    parsed.set(cells, object);
    return object;
  };
  const paths = new Map<string, string[]>();
  const filledRows = table.sample.filter(({ cells }) => outer.read(cells) !== undefined);
  for (const { cells } of filledRows.slice(0, OBJECTS_SEARCHED)) addPaths(objectOf(cells), [], paths);
  return Array.from(
    paths,
    ([name, path]) => new Column(outer.index, `${outer.name}.${name}`, table, (cells) => cellAt(objectOf(cells), path)),
  );
}

export const nestedColumnsOf = (columns: Column[], table: Table): Column[] =>
  columns.flatMap((outer) => columnsInside(outer, table));
