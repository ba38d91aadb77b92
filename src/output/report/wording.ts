// Phrases that several sections use.
import { grouped } from '../../model/text/wording';
import type { Clock } from '../../model/time/clock';

/** A smaller count is no news, and too small to compare. */
const FEWEST = 10;

export const isFew = (count: number): boolean => count < FEWEST;

/** As in `15:27 UTC` and `15:27 (Europe/London)`. */
export const timePhrase = (clock: Clock, instant: number): string =>
  `${clock.time(instant)} ${clock.zone === 'UTC' ? 'UTC' : `(${clock.zone})`}`;

/** As in `on 21 Nov 2015, from 14:57 to 16:59 UTC`. */
export function periodPhrase(clock: Clock, first: number, last: number): string {
  if (clock.moment(first) === clock.moment(last)) return `on ${clock.date(first)}, at ${timePhrase(clock, first)}`;
  if (clock.date(first) === clock.date(last))
    return `on ${clock.date(first)}, from ${clock.time(first)} to ${timePhrase(clock, last)}`;
  return `from ${clock.time(first)} on ${clock.date(first)} to ${clock.time(last)} on ${clock.date(last)} (${clock.zone})`;
}

/** A bare id would read as a count. */
export const accountInSentence = (name: string): string => (/^\d+$/.test(name) ? `account ${name}` : name);
export const accountAtStart = (name: string): string => (/^\d/.test(name) ? `Account ${name}` : name);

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

/** As in `English (en)`. A code that is no language's, such as Twitter's `qme`, stands alone. */
export function languageName(code: string): string {
  if (code === 'und') return 'Undetermined (und)';
  const isCode = /^[a-z]{2,3}$/.test(code);
  const name = isCode ? new Intl.DisplayNames(['en'], { type: 'language', fallback: 'none' }).of(code) : undefined;
  return name ? `${name} (${code})` : code;
}
