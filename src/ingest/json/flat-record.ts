import { remembering } from '../../model/remembering';
import { COLUMN_NAMES } from '../table/column-names';
import { plainName, words } from '../table/table';
import { isObject, type JsonObject, RoundedId } from './values';

/** A record of someone's own design as a row: cells by name, with dots for nesting. */
export type FlatRecord = Map<string, string>;

const DEEPEST = 3;
/** Objects that the readers of cells understand whole. */
const WHOLE_OBJECTS = words('entities geo coordinates place position');
const SURE_TEXT = words('text fulltext tweettext tweet rawcontent tweetcontent');
const SURE_IDS = words('tweetid statusid');
const MOST_NAMES_KEPT = 10_000;

export const plainKey = remembering(plainName, MOST_NAMES_KEPT);

export function cellOf(value: unknown): string {
  if (typeof value === 'number' && value > Number.MAX_SAFE_INTEGER) throw new RoundedId();
  if (typeof value === 'string') return value;
  if (typeof value !== 'object') return JSON.stringify(value);
  try {
    return JSON.stringify(value, (_, inner: unknown) =>
      typeof inner === 'number' && inner > Number.MAX_SAFE_INTEGER ? cellOf(inner) : inner,
    );
  } catch (error) {
    // Nested too deeply to be written out, and so no field of a tweet.
    if (error instanceof RangeError) return '';
    throw error;
  }
}

export function flatten(record: JsonObject, cells: FlatRecord = new Map(), prefix = '', depth = 1): FlatRecord {
  for (const [key, value] of Object.entries(record)) {
    // MongoDB's export wraps dates and long numbers, as in {"$date": …}.
    const name = key.startsWith('$') && prefix ? prefix.slice(0, -1) : prefix + key;
    if (isObject(value) && depth < DEEPEST && !WHOLE_OBJECTS.includes(name))
      flatten(value, cells, `${name}.`, depth + 1);
    else cells.set(name, value === null || value === undefined ? '' : cellOf(value));
  }
  return cells;
}

/**
 * Whether a record has a tweet's fields by name. A log's lines have a `message` too, so a vague name needs more
 * beside it. `givenText` is the key that `--column` names.
 */
export function isTweetLike(record: JsonObject, givenText?: string): boolean {
  const keys = Object.keys(record).map(plainKey);
  if (givenText !== undefined && keys.includes(plainKey(givenText.split('.')[0]))) return true;
  const values = Object.values(record);
  const hasPlain = (names: string[]): boolean =>
    keys.some(
      (key, at) =>
        names.includes(key) &&
        (typeof values[at] === 'string' || (names === SURE_IDS && typeof values[at] === 'number')),
    );
  const { id, url, time, author, authorId, text } = COLUMN_NAMES;
  const others = [[id, url], [time], [author, authorId]].filter((lists) =>
    keys.some((key) => lists.some((names) => names.includes(key))),
  );
  const textNames = [...text, ...keys.filter((key) => /(?:text|tweet|content)$/.test(key))];
  return hasPlain(SURE_TEXT) || hasPlain(SURE_IDS) || (others.length >= 2 && hasPlain(textNames));
}

/** Whether a record has an edge's two ends by name. `givenSource` is the key that `--column` names. */
export function isEdgeLike(record: JsonObject, givenSource?: string): boolean {
  if (givenSource !== undefined) return givenSource.split('.')[0] in record;
  const keys = Object.keys(record)
    .filter((key) => typeof record[key] !== 'object')
    .map(plainKey);
  return (keys.includes('source') && keys.includes('target')) || (keys.includes('from') && keys.includes('to'));
}
