import type { OptionList, OptionsOf } from '../../model/option-list';
import { warnOfShortLinks } from '../../scope/short-links';
import type { Question } from '../question';
import { RANKING_LENGTH } from '../question';

const OPTIONS = {
  by: { type: 'text', choices: ['url', 'domain'], summary: 'Rank whole links (the default), or their domains.' },
} as const satisfies OptionList;

export type TopUrlsOptions = OptionsOf<typeof OPTIONS>;

/** It has `url` or `domain`, as `by` says. */
export interface UrlRow {
  url?: string;
  domain?: string;
  tweets: number;
  /** Distinct authors. */
  users: number;
}

export const urlsTop: Question<TopUrlsOptions, UrlRow> = {
  options: OPTIONS,
  columns: ({ by = 'url' }) => [by, { name: 'tweets', bar: true }, 'users'],
  defaultLimit: RANKING_LENGTH,
  reads: ['urls'],
  async ask(context, { by = 'url', limit }) {
    const [rows] = await Promise.all([
      context.traverse({
        by: [by],
        measures: {
          // A tweet has each link once, but may have several to one domain.
          tweets: by === 'url' ? { take: 'count' } : { take: 'distinct', of: 'id' },
          users: { take: 'distinct', of: 'author' },
        },
        order: ['tweets', by],
        limit,
      }),
      warnOfShortLinks(context),
    ]);
    return rows;
  },
};
