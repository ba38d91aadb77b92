import { UsageError } from '../../model/errors';
import type { OptionList, OptionsOf } from '../../model/option-list';
import type { Question } from '../question';
import { RANKING_LENGTH } from '../question';
import type { ThreadTweetRow } from './one-thread';
import { oneThread } from './one-thread';
import type { ThreadRow } from './rank-threads';
import { rankThreads } from './rank-threads';

const OPTIONS = {
  of: {
    type: 'text',
    value: 'ID',
    summary: "Show the whole thread that holds this tweet. It takes an id, or a tweet's address.",
  },
} as const satisfies OptionList;

export type ThreadsOptions = OptionsOf<typeof OPTIONS>;

/** A thread or, with `of`, a tweet of one thread. */
export type ThreadsRow = Partial<ThreadRow & ThreadTweetRow> & Pick<ThreadRow, 'author' | 'depth'>;

export const threads: Question<ThreadsOptions, ThreadsRow> = {
  options: OPTIONS,
  columns: ({ of }) =>
    of === undefined
      ? ['root', 'author', { name: 'tweets', bar: true }, 'users', 'depth', 'first', 'last']
      : ['id', 'parent', 'depth', 'author', 'createdAt', 'text'],
  defaultLimit: RANKING_LENGTH,
  isWhole: ({ of }) => of !== undefined,
  check({ of }) {
    if (of?.trim() === '') throw new UsageError("--of is empty. Give a tweet's id.");
  },
  ask: (context, { of, limit }) => (of === undefined ? rankThreads(context, limit) : oneThread(context, of)),
};
