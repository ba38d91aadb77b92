import { isoOrNull } from '../time/iso';
import type { Question } from './question';

export interface TweetRow {
  /** For a tweet that came with no id, a stand-in that starts with `~`. */
  id: string;
  createdAt: string | null;
  author: string | null;
  text: string | null;
}

export const tweets: Question<object, TweetRow> = {
  columns: () => ['id', 'createdAt', 'author', 'text'],

  async ask(inquiry, { limit }) {
    const rows = await inquiry.traverse<Omit<TweetRow, 'createdAt'> & { createdAt: number | null }>({
      by: ['id', 'createdAt', 'author', 'text'],
      order: ['createdAt', 'id'],
      limit,
    });
    return rows.map(({ id, createdAt, author, text }) => ({ id, createdAt: isoOrNull(createdAt), author, text }));
  },
};
