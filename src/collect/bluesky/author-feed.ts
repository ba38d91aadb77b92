import type { Engine } from '../../engines/engine';
import { fieldsOf, itemsOf, textOf, timeOf } from '../../ingest/json/values';
import type { Waiting } from '../http/api-client';
import type { AppView } from './app-view';

/** An item's place in a feed. */
interface Mark {
  id?: string;
  time?: number;
}

/** A feed can only be read from its newest item, so each pass works backwards to where the last one began. */
interface Position {
  /** Everything from `since` up to this item is stored. */
  newest?: Mark;
  since?: number;
  /** An unfinished pass: its first item, the cursor of the page that it is on, and the last item taken from that. */
  pass?: { first?: Mark; cursor?: string; lastId?: string };
}

export interface Step {
  item?: unknown;
  checkpoints: Record<string, string>;
}

/** Bluesky sorts a repost by its own time, and a post by the earlier of its date and the time when it was indexed. */
function markOf(item: unknown): Mark {
  const post = fieldsOf(fieldsOf(item).post);
  const reason = fieldsOf(fieldsOf(item).reason);
  if (reason.by) return { id: `repost of ${textOf(post.uri)}`, time: timeOf(reason.indexedAt) };
  const times = [fieldsOf(post.record).createdAt, post.indexedAt].flatMap((time) => timeOf(time) ?? []);
  return { id: textOf(post.uri), time: times.length > 0 ? Math.min(...times) : undefined };
}

/** One account's posts, replies and reposts. */
export class AuthorFeed {
  private position: Position;

  constructor(
    private readonly appView: AppView,
    private readonly actor: string,
    private readonly checkpointName: string,
    private readonly since?: number,
  ) {
    this.position = { since };
  }

  async resume(store: Engine): Promise<void> {
    const checkpoint = await store.checkpoint(this.checkpointName);
    if (checkpoint === undefined) return;
    const saved = JSON.parse(checkpoint) as Position;
    const reachesFarEnough = (saved.since ?? -Infinity) <= (this.since ?? -Infinity);
    if (reachesFarEnough) this.position = saved;
  }

  /** Everything that is not stored yet. */
  async *catchUp(run: Waiting): AsyncGenerator<Step> {
    // A pass that an earlier run left unfinished reaches only up to that run's time.
    if (this.position.pass) yield* this.finishPass(run);
    yield* this.finishPass(run);
  }

  private async *finishPass(run: Waiting): AsyncGenerator<Step> {
    const { position } = this;
    const pass = position.pass ?? {};
    position.pass = pass;
    for (;;) {
      const page = await this.appView.authorFeed(this.actor, pass.cursor, run);
      if (!page) return;
      const items = itemsOf(page.feed).map((item) => ({ item, mark: markOf(item) }));
      const taken = pass.lastId === undefined ? 0 : items.findIndex(({ mark }) => mark.id === pass.lastId) + 1;
      const end = items.findIndex(({ mark }) => this.isStored(mark) || this.isBeforeSince(mark));
      for (const { item, mark } of items.slice(taken, end < 0 ? undefined : end)) {
        if (mark.time !== undefined) pass.first ??= mark;
        pass.lastId = mark.id;
        yield { item, checkpoints: this.checkpoints() };
      }
      if (end >= 0 && !this.isStored(items[end].mark)) position.since = this.since;
      // A page may be short or empty and still have a next one, since hidden posts are dropped from it.
      const cursor = textOf(page.cursor);
      if (end >= 0 || cursor === undefined || cursor === pass.cursor) break;
      pass.cursor = cursor;
      pass.lastId = undefined;
    }
    this.position = { newest: pass.first ?? position.newest, since: position.since };
    yield { checkpoints: this.checkpoints() };
  }

  private isStored({ id, time = Infinity }: Mark): boolean {
    const { newest } = this.position;
    return newest !== undefined && (id === newest.id || time < (newest.time ?? -Infinity));
  }

  private isBeforeSince({ time = Infinity }: Mark): boolean {
    return time < (this.since ?? -Infinity);
  }

  private checkpoints(): Record<string, string> {
    return { [this.checkpointName]: JSON.stringify(this.position) };
  }
}
