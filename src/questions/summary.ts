import type { Field } from '../model/traversal';
import { isoOrNull } from '../model/time/iso';
import type { Question } from './question';

export interface SummaryRow {
  tweets: number;
  authors: number;
  /** Authors, and the accounts that they link to. */
  users: number;
  hashtags: number;
  teams: number;
  games: number;
  first: string | null;
  last: string | null;
}

export const summary: Question<object, SummaryRow> = {
  columns: () => ['tweets', 'authors', 'users', 'hashtags', 'teams', 'games', 'first', 'last'],

  reads: ['links', 'hashtags'],
  async ask(context) {
    const distinct = async (of: Field): Promise<number> =>
      (await context.traverse({ measures: { count: { take: 'distinct', of } } }))[0].count;
    const [{ tweets, authors, first, last }] = await context.traverse({
      measures: {
        tweets: { take: 'count' },
        authors: { take: 'distinct', of: 'author' },
        first: { take: 'min', of: 'createdAt' },
        last: { take: 'max', of: 'createdAt' },
      },
    });
    const users = await distinct('user');
    const hashtags = await distinct('hashtag');
    const { teams, games } = await context.schedule();
    const period = { first: isoOrNull(first), last: isoOrNull(last) };
    return [{ tweets, authors, users, hashtags, teams: teams.length, games: games.length, ...period }];
  },
};
