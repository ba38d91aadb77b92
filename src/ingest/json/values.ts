import { parseInstant } from '../../model/time/parse';
import { RecordFault } from '../faults';

// Each accessor takes anything and gives the wanted type or nothing, so that a mistyped field is only a missing one.

export type JsonObject = Readonly<Record<string, unknown>>;

const NO_FIELDS: JsonObject = Object.freeze({});
const NO_ITEMS: readonly unknown[] = Object.freeze([]);

export const isObject = (value: unknown): value is JsonObject =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

export const fieldsOf = (value: unknown): JsonObject => (isObject(value) ? value : NO_FIELDS);

export const itemsOf = (value: unknown): readonly unknown[] => (Array.isArray(value) ? value : NO_ITEMS);

export const objectsOf = (value: unknown): JsonObject[] => itemsOf(value).filter(isObject);

export const textOf = (value: unknown): string | undefined =>
  typeof value === 'string' && value !== '' ? value : undefined;

export const flagOf = (value: unknown): boolean | undefined => (typeof value === 'boolean' ? value : undefined);

export const isPresent = <T>(value: T | undefined): value is T => value !== undefined;

export function countOf(value: unknown): number | undefined {
  const count = typeof value === 'string' && value !== '' ? Number(value) : value;
  return typeof count === 'number' && Number.isSafeInteger(count) && count >= 0 ? count : undefined;
}

/** JSON.parse has rounded an id. Whoever still has the record's text parses it again with `parseExactly`. */
export class RoundedId extends RecordFault {
  constructor() {
    super('an id is a number too large to be exact. Pass ids as strings');
  }
}

export function idOf(value: unknown): string | undefined {
  // The archive writes -1 for an account that is gone, and a data frame may have made an id a float.
  if (typeof value === 'string' && /^\d+$/.test(value)) return value;
  if (typeof value === 'string') return /^$|^-1$|^[\d.]+e\+?\d+$|^\d+\.\d+$/i.test(value) ? undefined : value;
  if (typeof value !== 'number') return isObject(value) ? textOf(value.$numberLong) : undefined;
  if (value > Number.MAX_SAFE_INTEGER) throw new RoundedId();
  return Number.isInteger(value) && value >= 0 ? String(value) : undefined;
}

export function timeOf(value: unknown): number | undefined {
  const plain = isObject(value) ? (fieldsOf(value.$date).$numberLong ?? value.$date) : value;
  return typeof plain === 'string' || typeof plain === 'number' ? parseInstant(String(plain)) : undefined;
}

const STRING_OR_NUMBER = /"[^"\\]*(?:\\.[^"\\]*)*"|-?\d[\d.eE+-]*/g;

/** JSON.parse, but numbers too large to be exact become strings. */
export const parseExactly = (json: string): unknown =>
  JSON.parse(
    json.replace(STRING_OR_NUMBER, (token) =>
      token[0] !== '"' && Number(token) > Number.MAX_SAFE_INTEGER ? `"${token}"` : token,
    ),
  );

/** JSON.parse, unless the text may hold a number that it would round. */
export const parseWithIds = (json: string): unknown =>
  /[:,[]\s*\d{16}/.test(json) ? parseExactly(json) : JSON.parse(json);

const STRING_OR_NAN = /"[^"\\]*(?:\\.[^"\\]*)*"|NaN|-?Infinity/g;

/** Python and DuckDB write NaN and Infinity, though JSON has no such numbers. They become null. */
export const withoutNan = (json: string): string =>
  /NaN|Infinity/.test(json) ? json.replace(STRING_OR_NAN, (token) => (token[0] === '"' ? token : 'null')) : json;
