import { isParentOf, joinedTo, type Parent } from '../../ingest/local-replies';
import type { Post } from '../../model/post';
import { Recent } from '../recent';

const STATUSES_REMEMBERED = 200_000;
const REPLIES_HELD = 20_000;

/** The reply as a later version of itself, which replaces one that was stored with a guess at its parent. */
const withParent = (reply: Post, parent: Parent): Post => ({
  ...joinedTo(reply, parent),
  editedAt: (reply.editedAt ?? reply.createdAt ?? 0) + 1,
});

/**
 * Joins replies to their statuses, as `LocalReplies` does for files. A collector cannot hold a reply back until its
 * status comes, since its position would pass it, so the reply is stored at once and corrected later.
 */
export class ReplyJoiner {
  /** By their numbers, which several servers may use. */
  private readonly statuses = new Recent<Parent[]>(STATUSES_REMEMBERED);
  private readonly waiting = new Recent<Post[]>(REPLIES_HELD);

  /** The posts, and the corrections of earlier replies to them. */
  join(posts: Post[]): Post[] {
    return posts.flatMap((post) => [this.joined(post), ...this.correctedRepliesTo(post)]);
  }

  private joined(post: Post): Post {
    const localParent = post.local?.replyTo;
    if (localParent === undefined) return post;
    const parent = this.statuses.get(localParent)?.find((status) => isParentOf(post, status));
    if (parent !== undefined) return withParent(post, parent);
    this.waiting.set(localParent, [...(this.waiting.get(localParent) ?? []), post]);
    return post;
  }

  private correctedRepliesTo({ id, author, local }: Post): Post[] {
    if (id === undefined || local === undefined) return [];
    const parent = { id, author, local };
    const others = this.statuses.get(local.id)?.filter((status) => status.id !== id) ?? [];
    this.statuses.set(local.id, [...others, parent]);
    const waiting = this.waiting.get(local.id) ?? [];
    const stillWaiting = waiting.filter((reply) => !isParentOf(reply, parent));
    this.waiting.delete(local.id);
    if (stillWaiting.length > 0) this.waiting.set(local.id, stillWaiting);
    const replies = waiting.filter((reply) => isParentOf(reply, parent));
    // They were counted when they came.
    return replies.map((reply) => ({ ...withParent(reply, parent), collected: false }));
  }
}
