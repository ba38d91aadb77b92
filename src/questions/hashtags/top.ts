import { requireSchedule } from '../../scope/games';
import type { Question } from '../question';
import { RANKING_LENGTH } from '../question';
import type { OptionList, OptionsOf } from '../../model/option-list';

const OPTIONS = {
  unofficial: { type: 'boolean', summary: 'Leave out the hashtags that a team uses.' },
} as const satisfies OptionList;

export type TopHashtagsOptions = OptionsOf<typeof OPTIONS>;

export interface HashtagRow {
  hashtag: string;
  tweets: number;
  /** Distinct authors. */
  users: number;
}

export const hashtagsTop: Question<TopHashtagsOptions, HashtagRow> = {
  options: OPTIONS,
  columns: () => ['hashtag', { name: 'tweets', bar: true }, 'users'],
  defaultLimit: RANKING_LENGTH,
  reads: ['hashtags'],
  async ask(context, { limit, unofficial }) {
    const teams = unofficial ? (await requireSchedule(context, '--unofficial')).teams : [];
    const official = new Set(teams.flatMap(({ hashtags }) => hashtags));
    const rows = await context.traverse({
      by: ['hashtag'],
      measures: { tweets: { take: 'count' }, users: { take: 'distinct', of: 'author' } },
      order: ['tweets', 'hashtag'],
      limit: limit + official.size,
    });
    return rows.filter(({ hashtag }) => !official.has(hashtag));
  },
};
