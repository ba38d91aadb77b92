import type { Post } from '../../model/post';
import { Recent } from '../recent';

const STATUSES_REMEMBERED = 200_000;
const REPLIES_HELD = 20_000;

/** The reply as a later version of itself, which replaces one that was stored with a guess at its parent. */
const withParent = (reply: Post, parent: string): Post => ({
  ...reply,
  replyTo: parent,
  editedAt: (reply.editedAt ?? reply.createdAt ?? 0) + 1,
});

/**
 * Joins replies to their statuses, as `LocalReplies` does for files. A collector cannot hold a reply back until its
 * status comes, since its position would pass it, so the reply is stored at once and corrected later.
 */
export class ReplyJoiner {
  /** Each status's URI, by its name on the server that gave it. */
  private readonly uris = new Recent<string>(STATUSES_REMEMBERED);
  private readonly waiting = new Recent<Post[]>(REPLIES_HELD);

  /** The posts, and the corrections of earlier replies to them. */
  join(posts: Post[]): Post[] {
    return posts.flatMap((post) => [this.joined(post), ...this.correctedRepliesTo(post)]);
  }

  private joined(post: Post): Post {
    const localParent = post.local?.replyTo;
    if (localParent === undefined) return post;
    const parent = this.uris.get(localParent);
    if (parent !== undefined) return withParent(post, parent);
    this.waiting.set(localParent, [...(this.waiting.get(localParent) ?? []), post]);
    return post;
  }

  private correctedRepliesTo({ id, local }: Post): Post[] {
    if (id === undefined || local === undefined) return [];
    this.uris.set(local.id, id);
    const replies = this.waiting.get(local.id) ?? [];
    this.waiting.delete(local.id);
    // They were counted when they came.
    return replies.map((reply) => ({ ...withParent(reply, id), collected: false }));
  }
}
