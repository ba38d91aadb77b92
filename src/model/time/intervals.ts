import { DAY, HOUR, MINUTE } from './units';
import type { Zone } from './zone';
import { instantOf } from './zone';

/** Time cut into numbered intervals. Slots of `grain`, counted from `origin`, never straddle two of them. */
export interface Intervals {
  /** That of an interval in which the clocks do not change. */
  length: number;
  origin: number;
  grain: number;
  numberAt(instant: number): number;
  startOf(number: number): number;
}

/** Every zone's days begin on a quarter hour. */
export const QUARTER_HOUR = 15 * MINUTE;
/** 1 January 1970 was a Thursday, and weeks begin on Monday. */
const FIRST_MONDAY = 4 * DAY;

export const evenIntervals = (origin: number, length: number): Intervals => ({
  length,
  origin,
  grain: length,
  numberAt: (instant) => Math.floor((instant - origin) / length),
  startOf: (number) => origin + number * length,
});

/** Intervals that begin at round times in a zone. Days and their parts follow its clocks, so a day may have 25 hours. */
export function clockIntervals(length: number, zone: Zone, from: number): Intervals {
  // Clocks change by an hour, which moves no interval of an hour or less.
  const isPartOfDay = length > HOUR && length % HOUR === 0 && DAY % length === 0;
  if (length % DAY !== 0 && !isPartOfDay) return evenIntervals(-zone(from), length);
  const clock = evenIntervals(FIRST_MONDAY, length);
  return {
    length,
    origin: 0,
    grain: QUARTER_HOUR,
    numberAt: (instant) => clock.numberAt(instant + zone(instant)),
    startOf: (number) => instantOf(clock.startOf(number), zone),
  };
}

/** The months of a zone's calendar. */
export function monthIntervals(zone: Zone): Intervals {
  return {
    length: 30 * DAY,
    origin: 0,
    grain: QUARTER_HOUR,
    numberAt(instant) {
      const clock = new Date(instant + zone(instant));
      return (clock.getUTCFullYear() - 1970) * 12 + clock.getUTCMonth();
    },
    startOf: (number) => instantOf(Date.UTC(1970, number), zone),
  };
}
