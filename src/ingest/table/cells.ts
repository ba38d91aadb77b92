import { authorInUrl } from '../json/formats/twitter-entities';
import { fieldsOf, textOf } from '../json/values';
import { parseLiteral } from './literal';

const MISSING = /^(?:NA|N\/A|#N\/A|<NA>|NaN|NaT|nan|null|NULL|None|undefined|\\N)$/;
const LONGEST_MISSING = 9;

/** A cell's value without padding, or nothing if it is empty or says that it is missing. */
export function valueOf(cell: string | undefined): string | undefined {
  const value = cell?.trim();
  return !value || (value.length <= LONGEST_MISSING && MISSING.test(value)) ? undefined : value;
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

export function flagIn(value: string | undefined): boolean | undefined {
  if (value === undefined) return undefined;
  return /^(?:true|t|yes|y|1(?:\.0)?)$/i.test(value)
    ? true
    : /^(?:false|f|no|n|0(?:\.0)?)$/i.test(value)
      ? false
      : undefined;
}

/** The user that a cell holds whole, as a JSON or Python literal. */
export const userIn = (value: string | undefined): Readonly<Record<string, unknown>> =>
  fieldsOf(value?.[0] === '{' ? parseLiteral(value) : undefined);

/** A handle without its `@`, also from a link to the profile or to one of its tweets. */
export function handleIn(value: string | undefined): string | undefined {
  if (value === undefined) return undefined;
  if (value[0] === '{') return textOf(userIn(value).screen_name ?? userIn(value).username);
  if (!value.includes('/')) return unguarded(value).replace(/^@|^b'(.*)'$/, '$1') || undefined;
  return authorInUrl(value)?.handle ?? /(?:twitter|\bx)\.com\/@?(\w{1,20})\/?$/i.exec(value)?.[1] ?? value;
}

export const isHandle = (value: string): boolean => /^\w{1,20}$|^[\w.-]+[.@][\w.-]+$/.test(handleIn(value) ?? '');

/** The items of a JSON or Python list, of R's `c("a", "b")`, or of words between spaces, commas or bars. */
export function listIn(value: string): unknown[] {
  const literal = /^[[{]/.test(value) ? parseLiteral(value) : undefined;
  if (Array.isArray(literal)) return literal;
  return value
    .replace(/^c\((.*)\)$|^character\(0\)$/s, '$1')
    .split(/[\s,;|"'[\]{}]+/)
    .filter((item) => valueOf(item) !== undefined);
}
