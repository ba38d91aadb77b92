import { compareIds } from '../../analysis/reply-forest';
import { isoOrNull } from '../../model/time/iso';
import type { QuestionContext } from '../../scope/context';
import { authorsNamedBy, knownTweets } from './known-tweets';
import type { Replies } from './replies';
import { loadReplies, warnOfLooseReplies } from './replies';

export interface ThreadRow {
  /** The id of the highest tweet known, which may not have been collected. */
  root: string;
  author: string | null;
  /** Collected tweets in scope, with the root if it is one. */
  tweets: number;
  /** Their distinct authors. */
  users: number;
  /** Of the deepest of those tweets. The root has depth 0. */
  depth: number;
  first: string | null;
  last: string | null;
}

const NO_REPLIES =
  'There are no threads, as no tweet gives the id of one that it replies to. If a table has those ids, ' +
  '"tweetgraph inspect FILE" lists its unused columns, and --column replyTo=NAME takes one.';

interface Thread {
  root: string;
  /** Without the root. */
  replies: string[];
  depth: number;
}

/** The threads that may be among the largest `limit`. Whether a root counts is not known yet, so it may add one. */
function candidates({ forest, inScope }: Replies, limit: number): Thread[] {
  const sizes = new Int32Array(forest.ids.length);
  for (const reply of inScope) sizes[forest.roots[reply]]++;
  const least = sizes.toSorted().at(-limit) ?? 0;
  const threads = new Map<number, Thread>();
  for (const reply of inScope) {
    const root = forest.roots[reply];
    if (sizes[root] + 1 < least) continue;
    const thread = threads.get(root) ?? { root: forest.ids[root], replies: [], depth: 0 };
    threads.set(root, thread);
    thread.replies.push(forest.ids[reply]);
    thread.depth = Math.max(thread.depth, forest.depths[reply]);
  }
  return [...threads.values()];
}

const membersOf = ({ root, replies }: Thread): string[] => [root, ...replies];

export async function rankThreads(context: QuestionContext, limit: number): Promise<ThreadRow[]> {
  const replies = await loadReplies(context);
  if (replies.forest.ids.length === 0) context.warn(NO_REPLIES);
  const threads = candidates(replies, limit);
  const [members] = await Promise.all([
    context.traverse({
      where: [{ field: 'id', is: 'in', values: threads.flatMap(membersOf) }],
      by: ['id', 'authorKey', 'createdAt'],
    }),
    warnOfLooseReplies(context),
  ]);
  const tweetsById = new Map(members.map((tweet) => [tweet.id, tweet]));
  const ranked = threads
    .map((thread) => ({ ...thread, tweets: membersOf(thread).flatMap((id) => tweetsById.get(id) ?? []) }))
    .sort((a, b) => b.tweets.length - a.tweets.length || compareIds(a.root, b.root))
    .slice(0, limit);

  const roots = await knownTweets(
    context,
    ranked.map(({ root }) => root),
  );
  const unsigned = ranked.map(({ root }) => root).filter((root) => !roots.get(root)?.author);
  const named = await authorsNamedBy(context, 'replyTo', unsigned);
  return ranked.map(({ root, tweets, depth }) => {
    const times = Float64Array.from(tweets.flatMap(({ createdAt }) => createdAt ?? [])).sort();
    return {
      root,
      author: roots.get(root)?.author ?? named.get(root) ?? null,
      tweets: tweets.length,
      users: new Set(tweets.flatMap(({ authorKey }) => authorKey ?? [])).size,
      depth,
      first: isoOrNull(times.at(0)),
      last: isoOrNull(times.at(-1)),
    };
  });
}
