import { compareIds } from '../../analysis/reply-forest';
import { TweetgraphError } from '../../model/errors';
import { groupBy } from '../../model/lists/group-by';
import { isoOrNull } from '../../model/time/iso';
import type { QuestionContext } from '../../scope/context';
import { authorsNamedBy, knownTweets } from './known-tweets';
import type { Replies } from './replies';
import { loadReplies } from './replies';

export interface ThreadTweetRow {
  id: string;
  /** The id of the tweet that it replies to. The root has none. */
  parent: string | null;
  depth: number;
  author: string | null;
  createdAt: string | null;
  /** Missing for a tweet that is known only because another replies to it. */
  text: string | null;
}

/** An id, or the address of a tweet's page. */
export const typedTweetId = (typed: string): string =>
  /^https?:\/\/\S+\/status(?:es)?\/(\d+)/.exec(typed.trim())?.[1] ?? typed.trim();

/** The parent of each reply that counts in a tweet's tree, and of each tweet that joins one to the root. */
function treeAround(id: string, { forest, inScope }: Replies): { root: string; parents: Map<string, string> } {
  const parents = new Map<string, string>();
  const asked = forest.numberOf(id);
  if (asked === undefined) return { root: id, parents };
  const root = forest.roots[asked];
  for (const reply of inScope) {
    if (forest.roots[reply] !== root) continue;
    let tweet = reply;
    while (tweet !== root && !parents.has(forest.ids[tweet])) {
      const parent = forest.parentOf(tweet) ?? root;
      parents.set(forest.ids[tweet], forest.ids[parent]);
      tweet = parent;
    }
  }
  return { root: forest.ids[root], parents };
}

/** The thread that holds a tweet: each tweet is followed by its replies, oldest first. */
export async function oneThread(context: QuestionContext, typed: string): Promise<ThreadTweetRow[]> {
  const id = typedTweetId(typed);
  const replies = await loadReplies(context);
  const { root, parents } = treeAround(id, replies);
  const tweets = await knownTweets(context, [root, ...parents.keys()]);
  if (replies.forest.numberOf(id) === undefined && !tweets.has(id)) {
    throw new TweetgraphError(
      `--of: there is no tweet "${typed}" in these tweets. "tweetgraph threads" lists the ids of roots.`,
    );
  }
  if (parents.size === 0)
    context.warn(`Tweet ${root} has no replies ${context.isScoped ? 'in this scope' : 'in these tweets'}.`);
  const named = await authorsNamedBy(context, 'replyTo', tweets.get(root)?.author ? [] : [root]);

  const timeOf = (tweet: string): number => tweets.get(tweet)?.createdAt ?? Number.MAX_SAFE_INTEGER;
  const children = groupBy(parents.keys(), (reply) => parents.get(reply));

  const rows: ThreadTweetRow[] = [];
  const waiting = [{ id: root, depth: 0 }];
  for (let next = waiting.pop(); next; next = waiting.pop()) {
    const tweet = tweets.get(next.id);
    rows.push({
      id: next.id,
      parent: parents.get(next.id) ?? null,
      depth: next.depth,
      author: tweet?.author ?? named.get(next.id) ?? null,
      createdAt: isoOrNull(tweet?.createdAt),
      text: tweet?.text ?? null,
    });
    const newestFirst = (children.get(next.id) ?? []).sort((a, b) => timeOf(b) - timeOf(a) || compareIds(b, a));
    for (const reply of newestFirst) waiting.push({ id: reply, depth: next.depth + 1 });
  }
  return rows;
}
