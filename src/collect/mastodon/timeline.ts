import type { Engine } from '../../engines/engine';
import { TweetgraphError } from '../../model/errors';
import type { Waiting } from '../http/api-client';
import type { MastodonServer, Status } from './server';

/** The stretch of a timeline that is stored, with no gap. Ids are opaque, so they are never compared. */
interface Position {
  newestId?: string;
  /** The latest time of any status seen. */
  newestAt?: number;
  oldestId?: string;
  /** The `--since` that the stretch is known to reach back to. */
  reachesBackTo?: number;
}

/** One move along a timeline, with the status that it found if that is wanted. */
export interface Step {
  record?: unknown;
  checkpoints: Record<string, string>;
}

/** One hashtag on one server, read forwards with `min_id` and backwards with `max_id`. */
export class Timeline {
  /** The server has no status at all with the hashtag, or shows none. */
  isEmpty = false;
  private position: Position = {};
  private hasReadThePast = false;

  constructor(
    private readonly server: MastodonServer,
    readonly hashtag: string,
    private readonly checkpointName: string,
    private readonly since = -Infinity,
  ) {}

  async resume(store: Engine): Promise<void> {
    const saved = JSON.parse((await store.checkpoint(this.checkpointName)) ?? '{}') as Position;
    // Paging forwards from before --since would read all that lies between, only to drop it.
    this.position = (saved.newestAt ?? Infinity) < this.since ? {} : saved;
    this.hasReadThePast = (this.position.reachesBackTo ?? Infinity) <= this.since;
  }

  /** Everything that is not stored yet. A timeline that is new is read from its newest status backwards. */
  async *catchUp(run: Waiting): AsyncGenerator<Step> {
    if (this.position.newestId !== undefined) yield* this.forwards(run);
    if (!this.hasReadThePast) yield* this.backwards(run);
  }

  private async *forwards(run: Waiting): AsyncGenerator<Step> {
    for (;;) {
      const from = this.position.newestId;
      const page = await this.server.page(this.hashtag, { min_id: from }, run);
      if (!page?.length) return;
      for (const status of page.toReversed()) {
        this.position.newestId = status.id ?? this.position.newestId;
        if (this.isWanted(status)) this.position.oldestId ??= status.id;
        yield this.step(status);
      }
      if (this.position.newestId === from) throw this.notPaging();
    }
  }

  private async *backwards(run: Waiting): AsyncGenerator<Step> {
    let from = this.position.oldestId;
    for (;;) {
      const page = await this.server.page(this.hashtag, { max_id: from }, run);
      if (!page) return;
      this.isEmpty = page.length === 0 && this.position.newestId === undefined;
      if (page.length === 0) {
        // This end is not stored, so an empty page that the server sent in error costs the next run one request.
        this.hasReadThePast = !this.isEmpty;
        return;
      }
      for (const status of page) {
        this.position.newestId ??= status.id;
        if (this.isWanted(status)) this.position.oldestId = status.id ?? this.position.oldestId;
        yield this.step(status);
      }
      // A status that another server delivered late stands among newer ones, so one old status is not yet the end.
      if (!page.some((status) => this.isWanted(status))) break;
      const last = page.findLast(({ id }) => id !== undefined)?.id;
      if (last === undefined || last === from) throw this.notPaging();
      from = last;
    }
    this.hasReadThePast = true;
    this.position.reachesBackTo = this.since;
    yield { checkpoints: this.checkpoints() };
  }

  private isWanted({ createdAt = Infinity }: Status): boolean {
    return createdAt >= this.since;
  }

  private step(status: Status): Step {
    if (status.createdAt !== undefined)
      this.position.newestAt = Math.max(status.createdAt, this.position.newestAt ?? 0);
    return { record: this.isWanted(status) ? status.record : undefined, checkpoints: this.checkpoints() };
  }

  private checkpoints(): Record<string, string> {
    return { [this.checkpointName]: JSON.stringify(this.position) };
  }

  private notPaging(): TweetgraphError {
    const { host } = this.server.url;
    return new TweetgraphError(`${host} does not page #${this.hashtag} by id, as Mastodon does. Check --endpoint.`);
  }
}
