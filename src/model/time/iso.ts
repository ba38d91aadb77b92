import { remembering } from '../remembering';
import { DAY } from './units';

const TWO_DIGITS = Array.from({ length: 60 }, (_unset, number) => String(number).padStart(2, '0'));
/** The date of a day since 1970, and the `T` after it. An export prints millions of times on a few days. */
export const dateOfDay = remembering((day: number) => new Date(day * DAY).toISOString().replace(/T.*/, 'T'));

/** ISO 8601 in UTC, with milliseconds only when there are some. */
export function iso(instant: number): string {
  const day = Math.floor(instant / DAY);
  const date = dateOfDay(day);
  const sinceMidnight = (instant - day * DAY) | 0;
  const seconds = (sinceMidnight / 1000) | 0;
  const fraction = sinceMidnight % 1000;
  const clock = `${TWO_DIGITS[(seconds / 3600) | 0]}:${TWO_DIGITS[((seconds / 60) | 0) % 60]}:${TWO_DIGITS[seconds % 60]}`;
  return fraction === 0 ? `${date}${clock}Z` : `${date}${clock}.${String(fraction).padStart(3, '0')}Z`;
}

/** As API v1.1 writes a time: `Sat Nov 21 15:00:00 +0000 2015`. */
export function twitterTime(instant: number): string {
  const [weekday, day, month, year, clock] = new Date(instant).toUTCString().replace(',', '').split(' ');
  return `${weekday} ${month} ${day} ${clock} +0000 ${year}`;
}

export const isoOrNull = (instant: unknown): string | null => (typeof instant === 'number' ? iso(instant) : null);
