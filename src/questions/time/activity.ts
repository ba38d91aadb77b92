import { QUARTER_HOUR } from '../../model/time/intervals';
import type { Question } from '../question';
import { countBySlot } from './counts';

const WEEKDAYS = ['Mon', 'Tue', 'Wed', 'Thu', 'Fri', 'Sat', 'Sun'] as const;
const HOURS_IN_WEEK = 168;
/** The hours before and after, on the same day and the days beside it. */
const NEIGHBOURS = [-25, -24, -23, -1, 1, 23, 24, 25];
/** Judging by the third most extreme neighbour finds a run of odd hours, yet spares the corner of a busy block. */
const ANOMALY = { neighbour: 3, times: 4, deviations: 6 };
/** A collection made only during a few games has no usual week to be out of line with. */
const LEAST_HOURS_WITH_TWEETS = 16;

export interface ActivityRow {
  weekday: (typeof WEEKDAYS)[number];
  hour: number;
  tweets: number;
  /** Far above or below the hours around it. */
  anomaly: boolean;
}

/** `quarters` is how much of each hour of the week the collection covers: one of eight days has some hours twice. */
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
  columns: () => ['weekday', 'hour', { name: 'tweets', bar: true }, 'anomaly'],
  reads: [],
  async ask(context) {
    await context.warnOfMissing('createdAt', 'the week');
    const cellOf = (slot: number): number => {
      const clock = new Date(slot * QUARTER_HOUR + context.zone(slot * QUARTER_HOUR));
      return ((clock.getUTCDay() + 6) % 7) * 24 + clock.getUTCHours();
    };
    const tweets = Array<number>(HOURS_IN_WEEK).fill(0);
    const quarters = Array<number>(HOURS_IN_WEEK).fill(0);
    const counts = await countBySlot(context, QUARTER_HOUR);
    for (const counted of counts) tweets[cellOf(counted.slot)] += counted.tweets;
    const covered = counts.length === 0 ? 0 : counts[counts.length - 1].slot - counts[0].slot + 1;
    const slotsInWeek = 4 * HOURS_IN_WEEK;
    quarters.fill(4 * Math.floor(covered / slotsInWeek));
    for (let i = 0; i < covered % slotsInWeek; i++) quarters[cellOf(counts[0].slot + i)]++;
    const isJudged = tweets.filter((count) => count > 0).length >= LEAST_HOURS_WITH_TWEETS;
    return tweets.map((count, cell) => ({
      weekday: WEEKDAYS[Math.floor(cell / 24)],
      hour: cell % 24,
      tweets: count,
      anomaly: isJudged && isAnomaly(cell, tweets, quarters),
    }));
  },
};
