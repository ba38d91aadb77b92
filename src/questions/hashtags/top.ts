import { requireSchedule } from '../../scope/games';
import type { Question } from '../question';
import { RANKING_LENGTH } from '../question';

export interface TopHashtagsOptions {
  /** Leave out the hashtags that a team uses. */
  unofficial?: boolean;
}

export interface HashtagRow {
  hashtag: string;
  tweets: number;
  /** Distinct authors. */
  users: number;
}

export const hashtagsTop: Question<TopHashtagsOptions, HashtagRow> = {
  columns: () => ['hashtag', { name: 'tweets', bar: true }, 'users'],
  defaultLimit: RANKING_LENGTH,
  linksOnly: true,
  async ask(context, { limit, unofficial }) {
    const teams = unofficial ? (await requireSchedule(context, '--unofficial')).teams : [];
    const official = new Set(teams.flatMap(({ hashtags }) => hashtags));
    const rows = await context.traverse<HashtagRow>({
      by: ['hashtag'],
      measures: { tweets: { take: 'count' }, users: { take: 'distinct', of: 'author' } },
      order: ['tweets', 'hashtag'],
      limit: limit + official.size,
    });
    return rows.filter(({ hashtag }) => !official.has(hashtag));
  },
};
