// The spikes of a timeline with long intervals, such as a day that has twice the tweets of the days before it.
import { DAY } from '../../../model/time/units';
import type { Period } from '../../coverage';
import { median } from '../../median';
import { deviations } from './deviations';

/** An interval is compared with so many before it, and with the same time of day on so many days to each side. */
const COMPARED = { intervals: 12, days: 7, least: 2, leastCoverage: 0.5 };
/** `deviations` are those of chance, and `spreads` those of the intervals that it is compared with. */
const LEAST = { tweets: 10, lift: 1.4, deviations: 4.5, spreads: 3 };
/** Turns a median absolute deviation into a standard deviation, for normally distributed values. */
const NORMAL_SPREAD = 1.4826;

export interface IntervalCount extends Period {
  /** Null where nothing was collected. */
  tweets: number | null;
  /** The share of the interval that was collected. */
  coverage: number;
}

/** Places in the list of intervals. All three are inclusive. */
export interface IntervalSpike {
  first: number;
  peak: number;
  last: number;
}

/** What the intervals would hold if they were whole. Those that are mostly missing say too little. */
const wholeCounts = (counts: readonly IntervalCount[]): number[] =>
  counts.flatMap(({ tweets, coverage }) =>
    tweets !== null && coverage >= COMPARED.leastCoverage ? tweets / coverage : [],
  );

/** The counts up to the first that was not collected. */
function upToGap(counts: readonly IntervalCount[]): IntervalCount[] {
  const gap = counts.findIndex(({ tweets }) => tweets === null);
  return counts.slice(0, gap < 0 ? undefined : gap);
}

/** The intervals before one, or those after it too if the collection has only just begun. */
function neighbours(counts: readonly IntervalCount[], place: number): number[] {
  const earlier = upToGap(counts.slice(Math.max(0, place - COMPARED.intervals), place).reverse());
  const before = wholeCounts(earlier);
  // Tweets that begin, or resume after a gap, are no rise.
  if (earlier.length === 0 || before.length >= COMPARED.least) return before;
  const [{ tweets, coverage }] = earlier;
  if (counts[place].tweets! * coverage < LEAST.lift * tweets!) return [];
  const later = upToGap(counts.slice(place + 1, place + 1 + COMPARED.intervals));
  return [...before, ...wholeCounts(later)];
}

/** Every morning is busier than the night before it. */
function onOtherDays(counts: readonly IntervalCount[], place: number): number[] {
  const perDay = Math.round(DAY / (counts[place].to - counts[place].from));
  if (perDay < 2) return [];
  const others: IntervalCount[] = [];
  for (let days = -COMPARED.days; days <= COMPARED.days; days++) {
    const other = counts[place + days * perDay];
    if (other && days !== 0) others.push(other);
  }
  return wholeCounts(others);
}

function isFarAbove(tweets: number, others: readonly number[]): boolean {
  const usual = median(others);
  const spread = NORMAL_SPREAD * median(others.map((other) => Math.abs(other - usual)));
  return (
    tweets >= LEAST.lift * usual &&
    tweets >= usual + LEAST.spreads * spread &&
    deviations(tweets, usual * others.length, 1 / (others.length + 1)) >= LEAST.deviations
  );
}

/** Whether an interval has clearly more tweets than is usual, be that by chance or not. */
export function isAboveUsual(counts: readonly IntervalCount[], place: number): boolean {
  const tweets = counts[place].tweets ?? 0;
  if (tweets < LEAST.tweets) return false;
  const near = neighbours(counts, place);
  if (near.length < COMPARED.least || tweets < LEAST.lift * median(near)) return false;
  const otherDays = onOtherDays(counts, place);
  return otherDays.length < COMPARED.least || tweets >= LEAST.lift * median(otherDays);
}

function isRaised(counts: readonly IntervalCount[], place: number): boolean {
  if (!isAboveUsual(counts, place)) return false;
  // The day's rhythm makes neighbours differ widely, so other days are the better measure where there are any.
  const otherDays = onOtherDays(counts, place);
  return isFarAbove(counts[place].tweets!, otherDays.length >= COMPARED.least ? otherDays : neighbours(counts, place));
}

/** A run of raised intervals is one spike, until it steps up again. */
export function intervalSpikes(counts: readonly IntervalCount[]): IntervalSpike[] {
  const spikes: IntervalSpike[] = [];
  for (const place of counts.keys()) {
    if (!isRaised(counts, place)) continue;
    const running = spikes.at(-1);
    if (running?.last !== place - 1 || isFarAbove(counts[place].tweets!, [counts[running.peak].tweets!])) {
      spikes.push({ first: place, peak: place, last: place });
      continue;
    }
    running.last = place;
    if (counts[place].tweets! > counts[running.peak].tweets!) running.peak = place;
  }
  return spikes;
}
