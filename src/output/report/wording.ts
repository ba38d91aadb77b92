// Phrases that several sections use.
import { grouped } from '../../model/text/wording';

/** A share in whole percents, and never rounded to none or all. */
export function percent(part: number, whole = 1): string {
  const share = (100 * part) / whole;
  if (share > 0 && share < 1) return '<1%';
  if (share > 99 && share < 100) return '>99%';
  return `${Math.round(share)}%`;
}

/** As in `1,997 of 8,270`. */
export const partOf = (part: number, whole: number): string => `${grouped(part)} of ${grouped(whole)}`;

/** `a`, `a and b`, `a, b and c`. */
export const allOf = (names: readonly string[]): string =>
  names.length < 2 ? names.join('') : `${names.slice(0, -1).join(', ')} and ${names.at(-1)}`;

/** The first row of a ranking, if it is ahead of the second and so can be called the highest. */
export function leaderOf<Row>(rows: readonly Row[], value: (row: Row) => number | null | undefined): Row | undefined {
  if (rows.length === 0) return undefined;
  const second = rows.length > 1 ? (value(rows[1]) ?? 0) : 0;
  return (value(rows[0]) ?? 0) > second ? rows[0] : undefined;
}
