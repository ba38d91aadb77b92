import type { Post } from '../model/post';
import type { Chunk, InputReport } from './reading';

const CHUNK_SIZE = 2000;

/**
 * Joins Mastodon's replies to their statuses. A status goes by its URI, which is the same on every server, but a reply
 * names it by a number that holds on one server only. A reply whose status has not come yet waits for the last input.
 */
export class LocalReplies {
  private readonly ids = new Map<string, string>();
  private readonly waiting = new Map<InputReport, Post[]>();

  /** The chunk without the replies that have to wait. */
  pass(chunk: Chunk): Chunk {
    if (!chunk.posts.some((post) => post.local)) return chunk;
    for (const { id, local } of chunk.posts) {
      if (id !== undefined && local) this.ids.set(local.id, id);
    }
    const waiting = this.waiting.get(chunk.report) ?? [];
    this.waiting.set(chunk.report, waiting);
    const posts: Post[] = [];
    for (const post of chunk.posts) {
      if (this.join(post)) posts.push(post);
      else waiting.push(post);
    }
    return { ...chunk, posts };
  }

  *end(): Generator<Chunk> {
    for (const [report, posts] of this.waiting) {
      for (const post of posts) this.join(post);
      for (let at = 0; at < posts.length; at += CHUNK_SIZE) yield { report, posts: posts.slice(at, at + CHUNK_SIZE) };
    }
  }

  /** False if the post replies to a status that has not been seen. */
  private join(post: Post): boolean {
    if (post.local?.replyTo === undefined) return true;
    const parent = this.ids.get(post.local.replyTo);
    post.replyTo = parent ?? post.replyTo;
    return parent !== undefined;
  }
}
