import type { Condition, Measure, Traversal } from '../../model/traversal';
import type { SentimentClass } from '../../analysis/sentiment/classes';
import { scoreRanges } from '../../analysis/sentiment/classes';
import { per } from '../games/ranking';

const COUNTERS = ['likes', 'retweets', 'impressions'] as const;
type Counter = (typeof COUNTERS)[number];

/** Sums, and how many tweets each is of. */
export type Totals = Record<'tweets' | `${Counter}Sum` | `${Counter}Known`, number>;

export const TOTALS: NonNullable<Traversal['measures']> = Object.fromEntries<Measure>([
  ['tweets', { take: 'count' }],
  ...COUNTERS.flatMap((field): [string, Measure][] => [
    [`${field}Sum`, { take: 'sum', of: field }],
    [`${field}Known`, { take: 'count', where: { field, is: 'present' } }],
  ]),
]);

export interface Averages {
  tweets: number;
  /** Over the tweets that state the counter. Missing when none does. */
  avgLikes: number | null;
  avgRetweets: number | null;
  avgImpressions: number | null;
}

export const averagesOf = (totals: Totals): Averages => ({
  tweets: totals.tweets,
  avgLikes: per(totals.likesSum, totals.likesKnown),
  avgRetweets: per(totals.retweetsSum, totals.retweetsKnown),
  avgImpressions: per(totals.impressionsSum, totals.impressionsKnown),
});

export const isOfClass = (name: SentimentClass, threshold: number): Condition =>
  name === 'unscored'
    ? { field: 'sentiment', is: 'missing' }
    : { field: 'sentiment', is: 'within', ranges: [scoreRanges(threshold)[name]] };
