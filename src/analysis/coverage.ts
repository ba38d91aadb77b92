// The time in which a collection was being made. Outside it nothing is known, which is not the same as silence.
import type { Range } from '../model/traversal';
import { DAY, HOUR, MINUTE, SECOND } from '../model/time/units';
import { median } from './median';

/** Tweets are counted in slots of this length, so no shorter gap can be seen. */
export const SHORTEST_GAP = 10 * MINUTE;
/**
 * A silence is a gap if the tweets around it would have put this many in it. Chance alone allows about 20, and the rest
 * is for nights. It must also be several times as long as the pauses around it.
 */
const GAP = { missingTweets: 100, timesUsualPause: 4 };
/** Tweets come in bursts, so a short silence needs more. */
const SHORT_GAP = { under: HOUR, missingTweets: 300 };
/** The pace on one side of a silence is that of so many slots with tweets. Too few tweets have no pace. */
const SIDE = { slots: 12, leastTweets: 5 };

/** From `from`, inclusive, to `to`, exclusive. */
export type Period = Required<Range>;

/** The tweets of one slot, and the times of the first and the last. */
export interface BusySlot {
  tweets: number;
  first: number;
  last: number;
}

const pausesBetween = (slots: readonly BusySlot[]): number[] =>
  slots.slice(1).map(({ first }, place) => first - slots[place].last);

/** Tweets per millisecond. The longest pause is left out, as it may be another gap. */
function paceOf(side: readonly BusySlot[]): number | undefined {
  const tweets = side.reduce((sum, slot) => sum + slot.tweets, 0);
  if (tweets < SIDE.leastTweets) return undefined;
  const span = side[side.length - 1].last - side[0].first;
  const longestPause = Math.max(0, ...pausesBetween(side));
  return tweets / Math.max(SHORTEST_GAP, span - longestPause);
}

/** Regular pauses are part of the pace: a collector may poll once an hour, and a file may give only dates. */
function usualPause(before: readonly BusySlot[], after: readonly BusySlot[]): number {
  const pauses = [...pausesBetween(before), ...pausesBetween(after)];
  if (pauses.length === 0) return 0;
  const mayBeDates = [...before, ...after].every(({ first, last }) => first === last);
  return Math.min(median(pauses), mayBeDates ? DAY : HOUR);
}

function followsGap(slots: readonly BusySlot[], place: number): boolean {
  const silence = slots[place].first - slots[place - 1].last;
  if (silence < SHORTEST_GAP) return false;
  const before = slots.slice(Math.max(0, place - SIDE.slots), place);
  const after = slots.slice(place, place + SIDE.slots);
  const paces = [paceOf(before), paceOf(after)].filter((pace) => pace !== undefined);
  const { missingTweets } = silence < SHORT_GAP.under ? SHORT_GAP : GAP;
  if (paces.length === 0 || silence * Math.min(...paces) < missingTweets) return false;
  return silence > GAP.timesUsualPause * usualPause(before, after);
}

/** Joins the slots that lie within one of the length `SHORTEST_GAP`. */
function widened(slots: readonly BusySlot[]): BusySlot[] {
  const wide = new Map<number, BusySlot>();
  for (const slot of slots) {
    const number = Math.floor(slot.first / SHORTEST_GAP);
    const { tweets = 0, first = slot.first } = wide.get(number) ?? {};
    wide.set(number, { tweets: tweets + slot.tweets, first, last: slot.last });
  }
  return [...wide.values()];
}

/** A period ends a millisecond after its last tweet, which is no time to count. */
const inWholeSeconds = (length: number): number => Math.round(length / SECOND) * SECOND;

/** Rounded down, so that what lacks some seconds does not read as whole. */
export const coveredPercent = (share: number): string => (share < 0.01 ? 'under 1%' : `${Math.floor(100 * share)}%`);

export class Coverage {
  /** The periods are in order, and apart. */
  private constructor(readonly periods: readonly Period[]) {}

  /** From the first tweet to the last, without the gaps. The slots are in order, and divide `SHORTEST_GAP`. */
  static of(counted: readonly BusySlot[]): Coverage {
    const slots = widened(counted);
    const periods: Period[] = [];
    for (const [place, { first, last }] of slots.entries()) {
      if (place === 0 || followsGap(slots, place)) periods.push({ from: first, to: last + 1 });
      else periods[periods.length - 1].to = last + 1;
    }
    return new Coverage(periods);
  }

  /** The time between the periods. */
  get gaps(): Period[] {
    return this.periods.slice(1).map(({ from }, place) => ({ from: this.periods[place].to, to: from }));
  }

  /** The parts of a period that are not covered. */
  missingFrom(period: Period): Period[] {
    const start = { from: period.from, to: period.from };
    const end = { from: period.to, to: period.to };
    return new Coverage([start, ...this.within(period).periods, end]).gaps.filter(({ from, to }) => from < to);
  }

  /** The part of it that lies in a range. */
  within({ from = -Infinity, to = Infinity }: Range): Coverage {
    const { periods } = this;
    const parts: Period[] = [];
    for (let place = this.firstEndingAfter(from); place < periods.length && periods[place].from < to; place++) {
      parts.push({ from: Math.max(from, periods[place].from), to: Math.min(to, periods[place].to) });
    }
    return new Coverage(parts.filter((part) => part.from < part.to));
  }

  /** Whether any moment of a period is covered. */
  touches(period: Period): boolean {
    return this.within(period).periods.length > 0;
  }

  /** How many milliseconds of a period are covered. */
  lengthOf(period: Period): number {
    return inWholeSeconds(this.within(period).periods.reduce((sum, { from, to }) => sum + to - from, 0));
  }

  /** How much of a period is covered, from 0 to 1. */
  shareOf(period: Period): number {
    const whole = inWholeSeconds(period.to - period.from);
    return whole > 0 ? this.lengthOf(period) / whole : Number(this.touches(period));
  }

  private firstEndingAfter(instant: number): number {
    let low = 0;
    let high = this.periods.length;
    while (low < high) {
      const middle = (low + high) >>> 1;
      if (this.periods[middle].to <= instant) low = middle + 1;
      else high = middle;
    }
    return low;
  }
}
