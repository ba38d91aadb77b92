import { oneThread } from '../../../questions/conversations/one-thread';
import type { QuestionContext } from '../../../scope/context';
import type { ReplyOf } from './look-ups';

const MOST_TWEETS = 2000;

/** The thread that holds a tweet, as `threads --of` gives it. */
export async function threadAround(context: QuestionContext, id: string): Promise<ReplyOf<'thread'>> {
  const rows = await oneThread(context, id);
  const tweets = rows
    .slice(0, MOST_TWEETS)
    .map(({ depth, createdAt, ...row }) => ({ ...row, createdAt: createdAt === null ? null : Date.parse(createdAt) }));
  return { tweets, total: rows.length };
}
