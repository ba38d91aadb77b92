import type { Engine } from '../../engines/engine';
import type { Post } from '../../model/post';
import { didOf, wholeAccountIn } from '../../model/records/deleted-accounts';
import type { Intake } from '../intake';
import { Recent } from '../recent';
import type { Arrival } from '../arrival';

const POSTS_REMEMBERED = 500_000;
/** At Bluesky's usual rate, several minutes of reposts and deletes. */
const EARLY_EVENTS_HELD = 20_000;
const MOST_EARLY_PER_POST = 100;

/** The post or the account that a delete or a repost is about. Neither has words of its own to be matched. */
const subjectOf = ({ id = '', deleted, retweetOf }: Post): string | undefined =>
  deleted ? (wholeAccountIn(id) ?? id) : retweetOf;

/**
 * Picks from all of Bluesky the posts with a keyword, the reposts, updates and deletes of posts that are kept, and the
 * new handles and deletions of their accounts. Keeping every delete would fill the store with posts that were never in it.
 */
export class Selection {
  /** The ids of kept posts, and of the accounts in them. */
  private readonly kept = new Recent<true>(2 * POSTS_REMEMBERED);
  /** Events about posts that have not come, in case the events were reordered. */
  private readonly early = new Recent<Arrival[]>(EARLY_EVENTS_HELD);

  async recall(store: Engine, storedDids: Iterable<string>): Promise<void> {
    for (const did of storedDids) this.kept.set(did, true);
    for await (const rows of store.scan({ where: [], by: ['id', 'createdAt'], order: ['createdAt'] })) {
      for (const { id } of rows) if (typeof id === 'string' && didOf(id)) this.remember(id);
    }
  }

  /** What is to be stored now that this event has come: nothing, the event, or it and those that waited for it. */
  select(event: Arrival, intake: Intake, isTooOld = false): Arrival[] {
    const post = event.posts.find(({ collected, deleted }) => collected || deleted);
    if (!post?.id) return event.accounts?.some(({ id = '' }) => this.kept.get(id)) ? [event] : [];
    // The store must not keep the earlier text, even if the new one has no keyword.
    if (post.editedAt !== undefined && this.kept.get(post.id)) return [event];
    if (isTooOld && post.collected) {
      intake.filtered++;
      return [];
    }
    const subject = subjectOf(post);
    if (subject === undefined ? intake.isWanted(post) : this.kept.get(subject)) {
      if (post.deleted) return [event];
      this.remember(post.id);
      for (const { account } of post.links) if (account.id) this.kept.set(account.id, true);
      const waiting = [post.id, didOf(post.id) ?? ''].flatMap((subject) => this.takeEarly(subject));
      intake.filtered -= waiting.filter(({ posts }) => posts.some(({ collected }) => collected)).length;
      return [event, ...waiting.flatMap((other) => this.select(other, intake))];
    }
    if (post.collected) intake.filtered++;
    if (subject === undefined) return [];
    const waiting = this.early.get(subject) ?? [];
    if (post.deleted || waiting.length < MOST_EARLY_PER_POST) this.early.set(subject, [...waiting, event]);
    return [];
  }

  private takeEarly(subject: string): Arrival[] {
    const waiting = this.early.get(subject) ?? [];
    this.early.delete(subject);
    return waiting;
  }

  private remember(id: string): void {
    this.kept.set(id, true);
    this.kept.set(didOf(id) ?? id, true);
  }
}
