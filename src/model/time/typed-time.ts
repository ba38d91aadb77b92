import { UsageError } from '../errors';
import type { Zone } from './zone';
import { instantOf, zoneNamed } from './zone';

const TYPED_TIME =
  /^(\d{4})(?:-(\d\d?)(?:-(\d\d?)(?:[T ](\d\d?)(?::(\d\d)(?::(\d\d)(\.\d+)?)?)? ?(Z|UTC|[+-]\d\d(?::?\d\d)?)?)?)?)?$/i;

/** The instant of an ISO 8601 date or time that a user typed, read in `zone` unless it names its own. */
export function typedTime(typed: string | Date, zone: Zone, flag: string): number {
  if (typed instanceof Date && !Number.isNaN(typed.getTime())) return typed.getTime();
  const match = TYPED_TIME.exec(String(typed).trim());
  if (match) {
    const [, year, month = '1', day = '1', hour = '0', minute = '0', second = '0', fraction = '0', offset] = match;
    const clock = new Date(Date.UTC(+year, +month - 1, +day, +hour, +minute, +second, Math.round(+fraction * 1000)));
    const exists = clock.getUTCMonth() === +month - 1 && clock.getUTCDate() === +day && +minute < 60 && +second < 60;
    if (exists) return instantOf(clock.getTime(), offset ? zoneNamed(offset, flag) : zone);
  }
  throw new UsageError(
    `${flag} "${String(typed)}" is not a date. Write it as 2015-11-21, 2015-11-21T15:00 or 2015-11-21T15:00:00+01:00.`,
  );
}
