import type { LocalStatus, Post } from '../model/post';
import { counted } from './faults';
import type { Chunk, InputReport } from './reading';

const CHUNK_SIZE = 2000;

/** What a reply needs to know of the status that it answers. */
export type Parent = Pick<Post, 'id' | 'author' | 'local'>;

/** Whether two records came from one server. A status of a remote account may not show which server gave it. */
function shareServer(reply: LocalStatus, parent: LocalStatus): boolean {
  if (reply.server !== undefined && parent.server !== undefined) return reply.server === parent.server;
  // Two numbers are unlikely to recur together elsewhere. A reply to oneself names the account answered before that.
  return reply.repliedAccount === undefined || [reply.repliedAccount, reply.account].includes(parent.account);
}

export const isParentOf = ({ local: reply }: Post, { local: parent }: Parent): boolean =>
  reply !== undefined && parent !== undefined && reply.replyTo === parent.id && shareServer(reply, parent);

/** The reply with its parent's URI, and with a link to the parent's author if it named no account. */
export function joinedTo(reply: Post, { id, author }: Parent): Post {
  const joined = { ...reply, replyTo: id };
  if (!author || reply.links.some(({ kind }) => kind === 'reply')) return joined;
  return { ...joined, links: [{ kind: 'reply', account: { id: author.id, handle: author.handle } }, ...reply.links] };
}

/**
 * Joins Mastodon's replies to their statuses. A status goes by its URI, which is the same on every server, but a reply
 * names it by a number that holds on one server only. A reply whose status has not come yet waits for the last input.
 */
export class LocalReplies {
  /** By their numbers, which several servers may use. */
  private readonly statuses = new Map<string, Parent[]>();
  private readonly waiting = new Map<InputReport, Post[]>();

  /** The chunk without the replies that have to wait. */
  pass(chunk: Chunk): Chunk {
    if (!chunk.posts.some((post) => post.local)) return chunk;
    for (const post of chunk.posts) this.remember(post);
    const waiting = this.waiting.get(chunk.report) ?? [];
    this.waiting.set(chunk.report, waiting);
    const posts: Post[] = [];
    for (const post of chunk.posts) {
      const joined = post.local?.replyTo === undefined ? post : this.joined(post);
      if (joined) posts.push(joined);
      else waiting.push(post);
    }
    return { ...chunk, posts };
  }

  *end(): Generator<Chunk> {
    for (const [report, waiting] of this.waiting) {
      const posts = waiting.map((post) => this.joined(post) ?? post);
      warnOfUnnamedReplies(posts, report);
      for (let at = 0; at < posts.length; at += CHUNK_SIZE) yield { report, posts: posts.slice(at, at + CHUNK_SIZE) };
    }
  }

  private remember({ id, author, local }: Post): void {
    if (id === undefined || !local) return;
    const known = this.statuses.get(local.id) ?? [];
    if (!known.some((status) => status.id === id)) this.statuses.set(local.id, [...known, { id, author, local }]);
  }

  /** Nothing if the status that it replies to has not been seen. */
  private joined(reply: Post): Post | undefined {
    const parent = this.statuses.get(reply.local?.replyTo ?? '')?.find((status) => isParentOf(reply, status));
    return parent && joinedTo(reply, parent);
  }
}

function warnOfUnnamedReplies(replies: Post[], report: InputReport): void {
  const unnamed = replies.filter(({ collected, links }) => collected && !links.some(({ kind }) => kind === 'reply'));
  if (unnamed.length === 0) return;
  report.warnings.push(
    `${report.file}: left out of the mention network: ${counted(unnamed.length, 'link')} to accounts that the file ` +
      'does not name. It gives the number of the status that was replied to, but not that status or its author.',
  );
}
