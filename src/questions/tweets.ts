import { isoOrNull } from '../model/time/iso';
import { languageDetector } from '../scope/languages';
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

const FIELDS = ['id', 'createdAt', 'author', 'text'] as const;

const withIsoTime = (row: Omit<TweetRow, 'createdAt'> & { createdAt: number | null }): TweetRow => ({
  ...row,
  createdAt: isoOrNull(row.createdAt),
});

export const tweets: Question<TweetsOptions, TweetRow> = {
  options: OPTIONS,
  columns: ({ sentiment }) => [...FIELDS, ...(sentiment ? (['sentiment'] as const) : [])],
  derived: ({ sentiment }) => (sentiment ? ['sentiment'] : []),

  async ask(context, { limit, sentiment }) {
    const listing = { order: ['createdAt', 'id'], limit };
    if (!sentiment) return (await context.traverse({ ...listing, by: FIELDS })).map(withIsoTime);
    const rows = await context.traverse({ ...listing, by: [...FIELDS, 'lang', 'sentiment'] });
    const { confirmedScore } = await languageDetector();
    return rows.map(({ lang, ...row }) => withIsoTime({ ...row, sentiment: confirmedScore({ ...row, lang }) }));
  },
};
