import type { Condition } from '../../model/traversal';
import { foldHashtag } from '../../model/text/fold';
import { compareText } from '../../model/text/order';
import type { Question } from '../question';
import { RANKING_LENGTH } from '../question';
import type { Association } from '../../networks/hashtag-pairs';
import { HASHTAG_PAIRS, weighPairs } from '../../networks/hashtag-pairs';
import type { OptionList, OptionsOf } from '../../model/option-list';
import { checkHashtagPairs } from '../../networks/crowded-tweets';

const OPTIONS = {
  with: { type: 'text', value: 'TAG', summary: 'Only the pairs that include this hashtag.' },
} as const satisfies OptionList;

export type CooccurOptions = OptionsOf<typeof OPTIONS>;

export interface HashtagPairRow extends Association {
  /** Sorts before `b`. */
  a: string;
  b: string;
  tweets: number;
}

const pairedWith = (hashtag: string): Condition[] => [
  { field: 'hashtag', is: 'in', values: [foldHashtag(hashtag)] },
  { field: 'hashtag', is: 'differentFrom', other: 'otherHashtag' },
];

export const hashtagsCooccur: Question<CooccurOptions, HashtagPairRow> = {
  options: OPTIONS,
  columns: () => ['a', 'b', { name: 'tweets', bar: true }, 'jaccard', 'npmi'],
  defaultLimit: RANKING_LENGTH,

  reads: ['hashtags'],
  async ask(context, options) {
    if (options.with === undefined) await checkHashtagPairs(context);
    const where = options.with === undefined ? HASHTAG_PAIRS.where : pairedWith(options.with);
    const pairs = await context.traverse({ ...HASHTAG_PAIRS, where, limit: options.limit });
    const { associationOf } = await weighPairs(context, pairs);
    return pairs.map((pair) => {
      const hashtags = [pair.hashtag, pair.otherHashtag];
      hashtags.sort(compareText);
      const [a, b] = hashtags;
      return { a, b, tweets: pair.tweets, ...associationOf(pair) };
    });
  },
};
