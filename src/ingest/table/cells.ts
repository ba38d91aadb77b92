import type { Account } from '../../model/post';
import { accountOf } from '../connect';
import { authorInUrl } from '../json/formats/twitter-entities';
import { fieldsOf, idOf, isObject, type JsonObject, textOf } from '../json/values';
import { parseLiteral } from './literal';

const MISSING = /^(?:NA|N\/A|#N\/A|<NA>|NaN|NaT|nan|null|NULL|None|undefined|\\N)$/;
const LONGEST_MISSING = 9;
const MISSING_INITIALS = new Set(Array.from('N#<nu\\', (initial) => initial.charCodeAt(0)));

const isVisibleAscii = (code: number): boolean => code > 0x20 && code < 0x7f;

/** A cell's value without padding, or nothing if it is empty or says that it is missing. */
export function valueOf(cell: string | undefined): string | undefined {
  if (!cell) return undefined;
  const isTrimmed = isVisibleAscii(cell.charCodeAt(0)) && isVisibleAscii(cell.charCodeAt(cell.length - 1));
  const value = isTrimmed ? cell : cell.trim();
  const mayBeMissing = value.length <= LONGEST_MISSING && MISSING_INITIALS.has(value.charCodeAt(0));
  return value === '' || (mayBeMissing && MISSING.test(value)) ? undefined : value;
}

/** Undoes the apostrophe that stops a spreadsheet from running a cell as a formula. */
export const unguarded = (cell: string): string =>
  cell[0] === "'" && /^'[=+\-@\t\r]/.test(cell) ? cell.slice(1) : cell;

/** A number with a decimal point or a decimal comma. */
export function numberIn(value: string | undefined): number | undefined {
  const text = value && unguarded(value).replace('−', '-').replace(/°$/, '');
  return text && /^[+-]?(?:\d+[.,]?\d*|[.,]\d+)(?:e[+-]?\d+)?$/i.test(text)
    ? Number(text.replace(',', '.'))
    : undefined;
}

/** A whole number, also as `1,234`, `1.234`, `12.0` or the `1.2K` that scrapers copy from the page. */
export function countIn(value: string | undefined): number | undefined {
  if (value === undefined) return undefined;
  if (/^\d{1,15}$/.test(value)) return Number(value);
  if (/^[1-9]\d{0,2}(?:[,.'’\s]\d{2,3})*[,.'’\s]\d{3}$/.test(value)) return Number(value.replace(/\D/g, ''));
  const scale = { k: 1e3, m: 1e6 }[value.slice(-1).toLowerCase()];
  const digits = scale ? value.slice(0, -1).trim() : value.replace(/^(\d{1,3}(?:\D\d{3})+)[.,]00?$/, withoutGrouping);
  const number = numberIn(digits);
  return number !== undefined && number >= 0 && number < 1e15 ? Math.round(number * (scale ?? 1)) : undefined;
}

const withoutGrouping = (_: string, grouped: string): string => grouped.replace(/\D/g, '');

/** Spreadsheets write true and false in their own language. */
const TRUE = /^(?:true|t|yes|y|wahr|vrai|verdadero|verdadeiro|vero|waar)$/i;
const FALSE = /^(?:false|f|no|n|falsch|faux|falso|onwaar)$/i;
/** 0 or 1 as a float, as in `1.0E0`. */
const BIT = /^([01])(?:[.,]0{1,20})?(?:e[+-]?0{1,3})?$/i;
const LONGEST_FLAG = 30;

export function flagIn(value: string | undefined): boolean | undefined {
  if (value === undefined || value.length > LONGEST_FLAG) return undefined;
  const plain = isVisibleAscii(value.charCodeAt(0)) ? value : value.normalize('NFKC');
  if (FALSE.test(plain)) return false;
  if (TRUE.test(plain)) return true;
  const bit = BIT.exec(plain)?.[1];
  return bit === undefined ? undefined : bit === '1';
}

/** The object that a cell holds whole, as JSON, Python or R prints it. */
export const objectIn = (value: string | undefined): JsonObject => fieldsOf(value && parseLiteral(value));

/** The account that an object is or, if the object is a tweet, that wrote it. */
export function accountInObject(object: JsonObject): Account | undefined {
  const user = [object.user, object.author].find(isObject) ?? object;
  const handle = textOf(user.screen_name ?? user.username ?? user.userName ?? user.screenName ?? user.handle);
  if (handle === undefined && ('text' in user || 'full_text' in user)) return undefined;
  return accountOf(idOf(user.id_str ?? user.id ?? user.did), handle);
}

const PROFILE_LINK = /(?:(?:twitter|\bx)\.com|bsky\.app\/profile)\/@?([\w.-]+)\/?$|^\/(\w{1,15})(?:$|\/status\/)/i;
/** As a scraper copies it from the page: `Ann Lee (@ann)`, or the two on lines of their own. */
const BESIDE_NAME = /\(@(\w{1,15})\)$|\s@(\w{1,15})(?:$|\s*·)/;

/** A handle without its `@`, also from a link to the profile or to one of its tweets. */
export function handleIn(value: string | undefined): string | undefined {
  if (value === undefined || /^\w+$/.test(value)) return value;
  const object = parseLiteral(value);
  if (isObject(object)) return accountInObject(object)?.handle;
  const found = PROFILE_LINK.exec(value) ?? BESIDE_NAME.exec(value);
  const handle = authorInUrl(value)?.handle ?? found?.[1] ?? found?.[2];
  return (
    handle ??
    (unguarded(value)
      .replace(/^b'(.*)'$/, '$1')
      .replace(/^@/, '') ||
      undefined)
  );
}

/** One of Twitter's, or an address such as `ann.bsky.social` or `ann@example.org`. */
export const isHandle = (value: string): boolean =>
  /^\w{1,20}$/.test(value) || /^\w{1,20}$|^[\w-][\w.-]{0,99}[.@][\w.-]{1,99}$/.test(handleIn(value) ?? '');
