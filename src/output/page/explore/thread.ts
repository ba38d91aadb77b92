import { knownTweets } from '../../../questions/conversations/known-tweets';
import { oneThread } from '../../../questions/conversations/one-thread';
import { rankThreads } from '../../../questions/conversations/rank-threads';
import type { QuestionContext } from '../../../scope/context';
import { cellsOfTweets } from '../tweet-cells';
import type { ReplyOf } from './look-ups';

const MOST_TWEETS = 2000;
const LISTED_THREADS = 50;

/** The thread that holds a tweet, as `threads --of` gives it. */
export async function threadAround(context: QuestionContext, id: string): Promise<ReplyOf<'thread'>> {
  const rows = await oneThread(context, id);
  const shown = rows.slice(0, MOST_TWEETS);
  const ids = shown.map((row) => row.id);
  const cells = await cellsOfTweets(context, ids, {});
  const tweets = shown.map(({ depth, createdAt, ...row }) => ({
    ...row,
    createdAt: createdAt === null ? null : Date.parse(createdAt),
    attributes: cells.get(row.id),
  }));
  return { tweets, total: rows.length };
}

export async function hasReplies(context: QuestionContext): Promise<boolean> {
  if (context.edgeList) return false;
  const replies = await context.traverse({ where: [{ field: 'replyTo', is: 'present' }], by: ['id'], limit: 1 });
  return replies.length > 0;
}

/** The threads as `threads` ranks them, each with its root. */
export async function largestThreads(context: QuestionContext): Promise<ReplyOf<'threads'>> {
  const threads = await rankThreads(context, LISTED_THREADS);
  const ids = threads.map(({ root }) => root);
  const roots = await knownTweets(context, ids);
  return threads.map(({ root, author, tweets, users, depth }) => {
    const { createdAt = null, text = null } = roots.get(root) ?? {};
    return { root: { id: root, author, createdAt, text }, tweets, users, depth };
  });
}
