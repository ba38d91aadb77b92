import { attempt } from '../../model/attempt';
import { LIMITS } from '../limits';
import { isObject, itemsOf, type JsonObject, parseExactly } from './values';

/** The value of a string that holds JSON, as when a record was encoded twice. */
export function decoded(value: unknown): unknown {
  if (typeof value !== 'string' || !/^\s*\[?\s*\{\s*"/.test(value.slice(0, 100))) return value;
  return attempt(() => parseExactly(value)) ?? value;
}

/**
 * The records inside a wrapper, such as `{"results": [...]}` or a database's document. Where one item of a list is
 * wanted, all of it is given, so that the others are accounted for.
 */
export function unwrap(wrapper: JsonObject, isWanted: (record: JsonObject) => boolean): unknown[] {
  const records: unknown[] = [];
  const search = (written: unknown, depth: number): void => {
    const value = decoded(written);
    if (typeof value !== 'object' || value === null || depth > LIMITS.embeddingDepth) return;
    if (isObject(value) ? isWanted(value) : itemsOf(value).some((item) => isObject(item) && isWanted(item)))
      records.push(value);
    else for (const inner of Object.values(value)) search(inner, depth + 1);
  };
  for (const value of Object.values(wrapper)) search(value, 1);
  return records;
}

/** The rows of a data frame that pandas wrote by column, which is its default, or as `columns` and `data`. */
export function frameRows(frame: JsonObject): JsonObject[] {
  const { columns, data } = frame;
  if (Array.isArray(columns) && Array.isArray(data)) {
    return data.map((row) => Object.fromEntries(columns.map((name, index) => [String(name), itemsOf(row)[index]])));
  }
  const series = Object.entries(frame) as [string, JsonObject][];
  if (series.length < 2 || series.some(([, values]) => typeof values !== 'object' || values === null)) return [];
  const keys = Object.keys(series[0][1]);
  if (!/^\d+$/.test(keys[0] ?? '') || series.some(([, values]) => Object.keys(values).length !== keys.length))
    return [];
  return keys.map((key) => Object.fromEntries(series.map(([name, values]) => [name, values[key]])));
}
