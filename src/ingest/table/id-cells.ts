import { type RoughTime, roughTimeOfId } from '../snowflake';

const IN_URL = /\/status(?:es)?\/(\d{1,19})(?!\d)/;
/** The ways of keeping a spreadsheet from taking an id for a number: `'1`, `="1"`, rtweet's `x1`, `ID:1`. */
const PROTECTED = /^(?:b?'|="?|"|x|id[:_ ]?|tag:search\.twitter\.com,2005:)(\d+)["']?$/i;
const FLOAT = /^(\d+)(?:[.,](\d+))?(?:e\+?(\d+))?$/i;
const GROUPED = /^\d{1,3}(?:[,.'’\s]\d{3}){2,}$/;
/** A spreadsheet keeps this many digits of a number. */
const EXACT_DIGITS = 15;

export interface IdCell {
  /** Absent if the id was rounded. */
  id?: string;
  /** What is left of a rounded id, and how far off it can be. */
  rounded?: [value: number, error: number];
}

export const idInUrl = (value: string | undefined): string | undefined => value && IN_URL.exec(value)?.[1];

const hasZerosForTail = (id: string): boolean => id.length > EXACT_DIGITS + 1 && /^0+$/.test(id.slice(EXACT_DIGITS));
const isAsJavaScriptPrints = (id: string): boolean => id.length > 17 && String(Number(id)) === id;
const looksRounded = (id: string): boolean => hasZerosForTail(id) || isAsJavaScriptPrints(id);

const isWholeFloat = (value: string): boolean => /^\d{17,19}\.0$/.test(value);
const isExactAsDouble = (id: string): boolean => BigInt(Number(id)) === BigInt(id);
/** About half of all exact ids end in enough zero bits to be a double's value too. */
const FLOATS_NEEDED = 12;

/** One exact id in a few dozen looks rounded by chance, so only a whole column can show that it was. */
export function isRoundedColumn(values: string[]): boolean {
  const long = values.flatMap((value) => idIn(value, false).id ?? []).filter((id) => /^\d{17,19}$/.test(id));
  if (long.length >= FLOATS_NEEDED && values.some(isWholeFloat) && long.every(isExactAsDouble)) return true;
  const zeroed = long.filter(hasZerosForTail).length;
  const rounded = long.filter(looksRounded).length;
  return (zeroed > 0 && zeroed === long.length) || (rounded >= 3 && rounded > long.length * 0.6);
}

export function idIn(value: string | undefined, isColumnRounded: boolean): IdCell {
  // Our own export marks a tweet that has no id with a tilde.
  if (value === undefined || value[0] === '~' || (value.length <= 4 && /^(?:-1|0)(?:\.0)?$/.test(value))) return {};
  if (/^\d+$/.test(value)) {
    const isRounded = isColumnRounded && looksRounded(value);
    return isRounded ? { rounded: [Number(value), 10 ** (value.length - EXACT_DIGITS)] } : { id: value };
  }
  if (isWholeFloat(value)) return isColumnRounded ? { rounded: [Number(value), 10_000] } : { id: value.slice(0, -2) };
  const float = FLOAT.exec(value);
  if (!float) {
    if (GROUPED.test(value)) return idIn(value.replace(/\D/g, ''), isColumnRounded);
    return { id: PROTECTED.exec(value)?.[1] ?? idInUrl(value) ?? value };
  }
  const number = Number(value.replace(',', '.'));
  const lastDigit = 10 ** (Number(float[3] ?? 0) - (float[2]?.length ?? 0));
  if (lastDigit <= 1 && Number.isSafeInteger(number)) return { id: String(number) };
  return { rounded: [number, Math.max(lastDigit, 10_000)] };
}

export function timeInId({ id, rounded }: IdCell): RoughTime | undefined {
  if (rounded) return roughTimeOfId(...rounded);
  return id === undefined ? undefined : roughTimeOfId(Number(id), 0);
}

/** Whether a cell holds an id that tells its time, as tweets' and accounts' have since 2010 and 2016. */
export const isSnowflake = (value: string): boolean =>
  !value.includes('/') && timeInId(idIn(value, false)) !== undefined;

export const isTweetLink = (value: string): boolean => !/\s/.test(value) && value[0] !== '[' && !!idInUrl(value);
