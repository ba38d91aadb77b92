import type { Condition, Traversal } from '../model/traversal';
import type { QuestionContext } from '../scope/context';

export interface Association {
  /** Of the tweets with either hashtag, the share that have both. */
  jaccard: number;
  /** Normalised pointwise mutual information: 1 for always together, 0 for chance. */
  npmi: number;
}

export interface PairCount {
  hashtag: string;
  otherHashtag: string;
  tweets: number;
}

/** Each pair of hashtags that share a tweet, once. */
export const HASHTAG_PAIRS = {
  where: [{ field: 'hashtag', is: 'before', other: 'otherHashtag' }],
  by: ['hashtag', 'otherHashtag'],
  measures: { tweets: { take: 'count' } },
  order: ['tweets', 'hashtag', 'otherHashtag'],
} as const satisfies Traversal;

/** Above this, counting every hashtag is cheaper than naming the wanted ones. */
const MOST_NAMED = 1000;

/** The tweets of each hashtag in these pairs, and a measure of how closely a pair belongs together. */
export async function weighPairs(
  context: QuestionContext,
  pairs: readonly PairCount[],
): Promise<{ tweetsOf: (hashtag: string) => number; associationOf: (pair: PairCount) => Association }> {
  const values = [...new Set(pairs.flatMap(({ hashtag, otherHashtag }) => [hashtag, otherHashtag]))];
  const where: Condition[] = values.length > MOST_NAMED ? [] : [{ field: 'hashtag', is: 'in', values }];
  const singles = await context.traverse({ where, by: ['hashtag'], measures: HASHTAG_PAIRS.measures });
  const counts = new Map(singles.map(({ hashtag, tweets }) => [hashtag, tweets]));
  const tweetsOf = (hashtag: string): number => counts.get(hashtag) ?? 0;
  const total = await context.count();

  // Bouma, "Normalized (pointwise) mutual information in collocation extraction" (2009).
  const associationOf = ({ hashtag, otherHashtag, tweets: both }: PairCount): Association => {
    const a = tweetsOf(hashtag);
    const b = tweetsOf(otherHashtag);
    const npmi = both === total ? 1 : Math.log((both * total) / (a * b)) / Math.log(total / both);
    return { jaccard: both / (a + b - both), npmi };
  };
  return { tweetsOf, associationOf };
}
