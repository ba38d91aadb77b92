import { isoOrNull } from '../model/time/iso';
import type { Question } from './question';
import type { OptionList, OptionsOf } from '../model/option-list';

const OPTIONS = {
  sentiment: { type: 'boolean', summary: "Add each tweet's sentiment score, from -1 to 1." },
} as const satisfies OptionList;

export type TweetsOptions = OptionsOf<typeof OPTIONS>;

export interface TweetRow {
  /** For a tweet that came with no id, a stand-in that starts with `~`. */
  id: string;
  createdAt: string | null;
  author: string | null;
  text: string | null;
  /** From -1 to 1. Missing for a tweet that is not in English. */
  sentiment?: number | null;
}

export const tweets: Question<TweetsOptions, TweetRow> = {
  options: OPTIONS,
  columns: ({ sentiment }) => ['id', 'createdAt', 'author', 'text', ...(sentiment ? (['sentiment'] as const) : [])],
  derived: ({ sentiment }) => (sentiment ? ['sentiment'] : []),

  async ask(context, { limit, sentiment }) {
    const rows = await context.traverse({
      by: ['id', 'createdAt', 'author', 'text', ...(sentiment ? (['sentiment'] as const) : [])],
      order: ['createdAt', 'id'],
      limit,
    });
    return rows.map((row) => ({ ...row, createdAt: isoOrNull(row.createdAt) }));
  },
};
