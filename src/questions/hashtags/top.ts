import type { Question } from '../question';
import { RANKING_LENGTH } from '../question';

export interface HashtagRow {
  hashtag: string;
  tweets: number;
  /** Distinct authors. */
  users: number;
}

export const hashtagsTop: Question<object, HashtagRow> = {
  columns: () => ['hashtag', { name: 'tweets', bar: true }, 'users'],
  defaultLimit: RANKING_LENGTH,

  ask: (inquiry, { limit }) =>
    inquiry.traverse<HashtagRow>({
      by: ['hashtag'],
      measures: { tweets: { take: 'count' }, users: { take: 'distinct', of: 'author' } },
      order: ['tweets', 'hashtag'],
      limit,
    }),
};
