import { Coverage } from '../../analysis/coverage';
import { counted } from '../../model/text/wording';
import { QUARTER_HOUR } from '../../model/time/intervals';
import { HOUR, MINUTE } from '../../model/time/units';
import type { Zone } from '../../model/time/zone';
import { warnOfGaps } from '../../scope/uncollected';
import type { Question } from '../question';

const WEEKDAYS = ['Mon', 'Tue', 'Wed', 'Thu', 'Fri', 'Sat', 'Sun'] as const;
const HOURS_IN_WEEK = 168;
const QUARTERS_IN_HOUR = HOUR / QUARTER_HOUR;
/** Divides both the quarter hour, by which zones differ, and the slots that tell what was collected. */
const SLOTS = { origin: 0, length: 5 * MINUTE };
/** The hours before and after, on the same day and the days beside it. */
const NEIGHBOURS = [-25, -24, -23, -1, 1, 23, 24, 25];
/** Judging by the third most extreme neighbour finds a run of odd hours, yet spares the corner of a busy block. */
const ANOMALY = { neighbour: 3, times: 4, deviations: 6 };
/** A collection made only during a few games has no usual week to be out of line with. */
const LEAST_HOURS_WITH_TWEETS = 16;

export interface ActivityRow {
  weekday: (typeof WEEKDAYS)[number];
  hour: number;
  /** Missing if this hour of the week was never collected. */
  tweets: number | null;
  /** Far above or below the hours around it. */
  anomaly: boolean;
  /** How much of this hour of the week was collected. A collection of eight days has some hours twice. */
  hours: number;
}

function cellAt(instant: number, zone: Zone): number {
  const clock = new Date(instant + zone(instant));
  return ((clock.getUTCDay() + 6) % 7) * 24 + clock.getUTCHours();
}

/** For each hour of the week, the quarter hours of which any moment was collected. */
function coveredQuarters({ periods }: Coverage, zone: Zone): number[] {
  const quarters = Array<number>(HOURS_IN_WEEK).fill(0);
  const quartersInWeek = QUARTERS_IN_HOUR * HOURS_IN_WEEK;
  let wholeWeeks = 0;
  let next = -Infinity;
  for (const { from, to } of periods) {
    // A short gap can lie within one quarter hour.
    const first = Math.max(next, Math.floor(from / QUARTER_HOUR));
    next = Math.ceil(to / QUARTER_HOUR);
    const weeks = Math.floor((next - first) / quartersInWeek);
    wholeWeeks += weeks;
    for (let quarter = first + weeks * quartersInWeek; quarter < next; quarter++) {
      quarters[cellAt(quarter * QUARTER_HOUR, zone)]++;
    }
  }
  return quarters.map((count) => count + QUARTERS_IN_HOUR * wholeWeeks);
}

function isAnomaly(cell: number, tweets: number[], quarters: number[]): boolean {
  const expected = NEIGHBOURS.map((step) => (cell + step + HOURS_IN_WEEK) % HOURS_IN_WEEK)
    .filter((other) => quarters[other] > 0)
    .map((other) => (tweets[other] / quarters[other]) * quarters[cell])
    .sort((a, b) => a - b);
  if (expected.length < 2 * ANOMALY.neighbour - 1) return false;
  const isFarAbove = (high: number, low: number): boolean =>
    high > ANOMALY.times * low && high - low > ANOMALY.deviations * Math.sqrt(Math.max(low, high / ANOMALY.times, 1));
  return (
    isFarAbove(tweets[cell], expected[expected.length - ANOMALY.neighbour]) ||
    isFarAbove(expected[ANOMALY.neighbour - 1], tweets[cell])
  );
}

export const activity: Question<object, ActivityRow> = {
  columns: () => ['weekday', 'hour', { name: 'tweets', bar: true }, 'anomaly', 'hours'],
  reads: [],
  async ask(context) {
    const { dated, undated } = await context.busySlots(SLOTS);
    context.warnOfCount(undated, (count) => `Left out of the week: ${counted(count, 'tweet')} with no time.`);
    const tweets = Array<number>(HOURS_IN_WEEK).fill(0);
    for (const slot of dated) tweets[cellAt(slot.first, context.zone)] += slot.tweets;
    // Without a scope these are all the tweets, so a second pass would tell nothing new.
    const coverage = context.isScoped ? await context.coverage() : Coverage.of(dated);
    warnOfGaps(context, coverage, coverage.gaps);
    const quarters = coveredQuarters(coverage, context.zone);
    const isJudged = tweets.filter((count) => count > 0).length >= LEAST_HOURS_WITH_TWEETS;
    return tweets.map((count, cell) => ({
      weekday: WEEKDAYS[Math.floor(cell / 24)],
      hour: cell % 24,
      tweets: quarters[cell] > 0 ? count : null,
      anomaly: isJudged && isAnomaly(cell, tweets, quarters),
      hours: quarters[cell] / QUARTERS_IN_HOUR,
    }));
  },
};
