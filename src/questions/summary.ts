import type { Field } from '../engines/traversal';
import { isoOrNull } from '../time/iso';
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

  linksOnly: true,
  async ask(inquiry) {
    const distinct = async (of: Field): Promise<number> =>
      (await inquiry.traverse<{ count: number }>({ measures: { count: { take: 'distinct', of } } }))[0].count;
    const [{ tweets, authors, first, last }] = await inquiry.traverse<Record<string, number>>({
      measures: {
        tweets: { take: 'count' },
        authors: { take: 'distinct', of: 'author' },
        first: { take: 'min', of: 'createdAt' },
        last: { take: 'max', of: 'createdAt' },
      },
    });
    const [users, hashtags] = [await distinct('user'), await distinct('hashtag')];
    const { teams, games } = await inquiry.schedule();
    const period = { first: isoOrNull(first), last: isoOrNull(last) };
    return [{ tweets, authors, users, hashtags, teams: teams.length, games: games.length, ...period }];
  },
};
