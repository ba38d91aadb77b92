import { createHash } from 'node:crypto';
import type { Engine } from '../../engines/engine';
import { TweetgraphError } from '../../model/errors';
import { excerpt } from '../../ingest/faults';
import { iso } from '../../model/time/iso';
import { SECOND } from '../../model/time/units';
import type { Run, Source } from '../source';
import type { Arrival } from '../arrival';
import { Backoff, networkCause } from '../waiting';
import { Connection } from './connection';
import type { Subscription } from './protocol';
import { envelopeOf, subscriptionsAt } from './protocol';
import { Selection } from './selection';

/** Cursors are in microseconds. */
const MILLISECOND = 1000;
/** Events near each other may come in either order, and servers' clocks differ a little. */
const REWIND = 5 * SECOND * MILLISECOND;
/** Version 2 reads a smaller cursor as a sequence number. */
const EARLIEST_CURSOR = 1e15;
const STEADY = 10 * SECOND;

export interface JetstreamOptions {
  keywords: readonly string[];
  since?: number;
  endpoint?: string;
}

/** Follows Bluesky's Jetstream, which sends every public post. */
export class Jetstream implements Source {
  readonly name = 'Bluesky';
  private readonly subscriptions: Subscription[];
  /** Each list of keywords has its own place in the stream, so that collectors can share a store. */
  private readonly checkpointName: string;
  private readonly selection = new Selection();
  /** The time of the latest event seen. */
  private latest?: number;

  constructor(private readonly options: JetstreamOptions) {
    this.subscriptions = subscriptionsAt(options.endpoint);
    const keywords = options.keywords.map((keyword) => keyword.toLowerCase()).sort();
    this.checkpointName = `bluesky ${createHash('sha1').update(keywords.join('\n')).digest('hex').slice(0, 12)}`;
  }

  async resume(store: Engine): Promise<void> {
    this.latest = Number(await store.checkpoint(this.checkpointName)) || undefined;
    await this.selection.recall(store);
  }

  async *arrivals(run: Run): AsyncGenerator<Arrival> {
    const backoff = new Backoff();
    let version = 0;
    let hasConnected = false;
    while (!run.signal.aborted) {
      const start = Date.now();
      const { host } = this.subscriptions[version].url;
      const connection = this.connect(this.subscriptions[version], run);
      for await (const frame of connection.frames(run.signal)) yield this.read(frame, run);
      hasConnected ||= connection.isOpened;

      const cause = connection.failure ? networkCause(connection.failure) : 'the server closed it';
      const status = connection.refusedWith ?? 0;
      const isRefused = (status > 0 && status < 500 && status !== 429 && status !== 408) || /subprotocol/.test(cause);
      if (isRefused && !hasConnected) {
        if (++version < this.subscriptions.length) continue;
        throw new TweetgraphError(`${host} does not answer as Jetstream does: ${cause}. Check --endpoint.`);
      }
      if (connection.isOpened && Date.now() - start >= STEADY) backoff.reset();
      await backoff.after(
        `${connection.isOpened ? 'Lost the connection' : 'Cannot connect'} to ${host}: ${cause}`,
        run,
      );
    }
  }

  private connect({ url, subprotocols }: Subscription, { notify }: Run): Connection {
    const { since } = this.options;
    const starts = [this.latest && this.latest - REWIND, since && Math.max(EARLIEST_CURSOR, since * MILLISECOND)];
    const cursor = Math.max(...starts.map((start) => start ?? 0));
    const resumed = new URL(url);
    if (cursor > 0) resumed.searchParams.set('cursor', String(cursor));
    const from = cursor > 0 ? `, from ${iso(Math.floor(cursor / MILLISECOND / SECOND) * SECOND)}` : '';
    return new Connection(resumed, subprotocols, () => notify(`Connected to ${url.host}${from}.`));
  }

  private read(frame: string, { intake, notify }: Run): Arrival {
    const { time, remark } = envelopeOf(frame);
    if (remark !== undefined) {
      intake.sink.notice(remark);
      if (remark !== 'OutdatedCursor') notify(`Jetstream says ${excerpt(remark)}.`);
      else intake.sink.warn('the server no longer has the events at the starting point, so some posts are missing.');
      return { posts: [] };
    }
    const events = this.selection.select(intake.read(frame.replace(/[\r\n]+/g, '')), intake);
    if (time !== undefined) this.latest = Math.max(this.latest ?? 0, time);
    return {
      posts: events.flatMap(({ posts }) => posts),
      accounts: events.flatMap(({ accounts = [] }) => accounts),
      raw: events.map(({ raw }) => raw).join(''),
      seenAt: time && time / MILLISECOND,
      checkpoints: this.latest === undefined ? undefined : { [this.checkpointName]: String(this.latest) },
    };
  }
}
