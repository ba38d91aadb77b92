import type { Condition, Traversal } from '../../model/traversal';
import type { SentimentClass } from '../../analysis/sentiment/classes';
import { scoreRanges } from '../../analysis/sentiment/classes';
import { per } from '../games/ranking';

/** Sums, and how many tweets each is of. */
export const TOTALS = {
  tweets: { take: 'count' },
  likesSum: { take: 'sum', of: 'likes' },
  likesKnown: { take: 'count', where: { field: 'likes', is: 'present' } },
  retweetsSum: { take: 'sum', of: 'retweets' },
  retweetsKnown: { take: 'count', where: { field: 'retweets', is: 'present' } },
  impressionsSum: { take: 'sum', of: 'impressions' },
  impressionsKnown: { take: 'count', where: { field: 'impressions', is: 'present' } },
} as const satisfies Traversal['measures'];

export type Totals = Record<keyof typeof TOTALS, number>;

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

export const isOfClass = (name: Exclude<SentimentClass, 'unscored'>, threshold: number): Condition => ({
  field: 'sentiment',
  is: 'within',
  ranges: [scoreRanges(threshold)[name]],
});
