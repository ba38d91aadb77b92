import type { Engine } from '../../engines/engine';
import { excerpt } from '../../ingest/faults';
import { CLOCK_SKEW } from '../../ingest/json/formats/bluesky-post';
import { TweetgraphError } from '../../model/errors';
import { iso } from '../../model/time/iso';
import { HOUR, MINUTE, SECOND } from '../../model/time/units';
import { digestOf } from '../keywords';
import type { SourceOptions } from '../options';
import { Recent } from '../recent';
import type { Arrival } from '../arrival';
import type { Run, Source } from '../source';
import { Backoff, networkCause } from '../waiting';
import { AppView } from './app-view';
import { Connection } from './connection';
import { ProfileLookup } from './profile-lookup';
import type { Envelope, Subscription } from './protocol';
import { envelopeOf, MILLISECOND, subscriptionsAt } from './protocol';
import { Selection } from './selection';
import { storedAccounts } from './stored-accounts';
import type { Start } from './stream-position';
import { StreamPosition } from './stream-position';

const STEADY = 10 * SECOND;
/** How long after its `#sync` an account's history may still be coming. */
const RESYNC_TIME = 10 * MINUTE;
const RESYNCS_REMEMBERED = 100_000;
/** A post that is dated this long before the server saw it is backdated, or sent again. */
const LONGEST_DELIVERY = 10 * MINUTE;
const GAP = 'the server no longer has the events at the starting point, so some posts are missing.';

/** The DIDs from another stream may be those of a test or a private network, so they are not sent to Bluesky. */
function appViewFor(stream: URL, { profiles, profilesEndpoint }: SourceOptions): AppView | undefined {
  if (profiles === false) return undefined;
  if (profilesEndpoint !== undefined) return new AppView(profilesEndpoint, '--profiles-endpoint');
  return stream.hostname.endsWith('.bsky.network') ? new AppView() : undefined;
}

/** Follows Bluesky's Jetstream, which sends every public post. */
export class Jetstream implements Source {
  readonly name = 'Bluesky';
  private readonly subscriptions: Subscription[];
  private readonly host: string;
  /** Each list of keywords has its own place in the stream, so that collectors can share a store. */
  private readonly checkpointName: string;
  private readonly position: StreamPosition;
  private readonly selection = new Selection();
  private readonly lookup?: ProfileLookup;
  /** When each account's latest `#sync` came. */
  private readonly resyncs = new Recent<number>(RESYNCS_REMEMBERED);

  constructor(private readonly options: SourceOptions) {
    this.subscriptions = subscriptionsAt(options.endpoint);
    this.host = this.subscriptions[0].url.host;
    this.checkpointName = `bluesky ${digestOf(options.keywords)}`;
    this.position = new StreamPosition(options.since);
    const appView = appViewFor(this.subscriptions[0].url, options);
    this.lookup = appView && new ProfileLookup(appView);
  }

  async resume(store: Engine): Promise<void> {
    this.position.restore(await store.checkpoint(this.checkpointName));
    const accounts = await storedAccounts(store);
    this.lookup?.recall(accounts);
    await this.selection.recall(store, accounts.keys());
  }

  async *arrivals(run: Run): AsyncGenerator<Arrival> {
    this.lookup?.start(run);
    if (!this.lookup && this.options.profiles !== false) {
      run.notify(`Handles are not looked up, as ${this.host} is not Bluesky's own. --profiles-endpoint says where to.`);
    }
    const backoff = new Backoff();
    let version = 0;
    let hasConnected = false;
    while (!run.signal.aborted) {
      const triedAt = Date.now();
      const start = this.position.startOn(this.host);
      const connection = this.connect(this.subscriptions[version], start, run);
      const isSeqGood = yield* this.follow(connection, start, run);
      hasConnected ||= connection.isOpened;
      if (!isSeqGood) {
        this.position.forgetSeq();
        continue;
      }

      const cause = connection.failure ? networkCause(connection.failure) : 'the server closed it';
      const status = connection.refusedWith ?? 0;
      const isRefused = (status > 0 && status < 500 && status !== 429 && status !== 408) || /subprotocol/.test(cause);
      if (isRefused && !hasConnected) {
        if (++version < this.subscriptions.length) continue;
        throw new TweetgraphError(`${this.host} does not answer as Jetstream does: ${cause}. Check --endpoint.`);
      }
      if (connection.isOpened && Date.now() - triedAt >= STEADY) backoff.reset();
      const trouble = connection.isOpened ? 'Lost the connection' : 'Cannot connect';
      await backoff.after(`${trouble} to ${this.host}: ${cause}`, run);
    }
  }

  async finish(): Promise<void> {
    await this.lookup?.finish();
  }

  private connect({ url, subprotocols }: Subscription, { cursor, time }: Start, { notify }: Run): Connection {
    const resumed = new URL(url);
    if (cursor !== undefined) resumed.searchParams.set('cursor', String(cursor));
    const from = time === undefined ? '' : `, from ${iso(Math.floor(time / MILLISECOND / SECOND) * SECOND)}`;
    return new Connection(resumed, subprotocols, () => notify(`Connected to ${url.host}${from}.`));
  }

  /** Reads a connection to its end. Gives false if it was started by a `seq` that the server cannot carry on from. */
  private async *follow(connection: Connection, start: Start, run: Run): AsyncGenerator<Arrival, boolean> {
    const { sink } = run.intake;
    let isFirstEvent = true;
    for await (const frame of connection.frames(run.signal)) {
      const envelope = envelopeOf(frame);
      const { time, seq, remark } = envelope;
      if (remark !== undefined) {
        sink.notice(remark);
        if (remark === 'OutdatedCursor') sink.warn(GAP);
        else run.notify(`Jetstream says ${excerpt(remark)}.`);
        continue;
      }
      if (isFirstEvent && time !== undefined) {
        if (start.isBySeq && !this.position.isContinuedBy(envelope)) return false;
        // Version 1 starts at its oldest event without a word.
        if (time > (start.time ?? Infinity) + HOUR * MILLISECOND) sink.warn(GAP);
        isFirstEvent = false;
      }
      this.position.advance(this.host, envelope);
      const wasRead = (start.isBySeq && seq === start.cursor) || (time ?? Infinity) < start.readBefore;
      const found = wasRead ? { posts: [] } : this.read(frame, envelope, run);
      yield { ...found, checkpoints: { [this.checkpointName]: this.position.checkpoint } };
    }
    const isTooOld = start.isBySeq && connection.refusal.includes('CursorTooOld');
    if (isTooOld) sink.warn(GAP);
    return !isTooOld;
  }

  private read(frame: string, { time, claimedAt, resyncs }: Envelope, { intake }: Run): Arrival {
    const seenAt = time === undefined ? Date.now() : time / MILLISECOND;
    if (resyncs !== undefined) this.resyncs.set(resyncs, seenAt);
    const event = intake.read(frame.replace(/[\r\n]+/g, ''));
    const did = event.posts.at(0)?.author?.id;
    const events = this.selection.select(event, intake, this.isTooOld(did, claimedAt ?? seenAt, seenAt));
    const posts = events.flatMap(({ posts }) => posts);
    this.lookup?.want(posts);
    return {
      posts,
      accounts: events.flatMap(({ accounts = [] }) => accounts),
      raw: events.map(({ raw }) => raw).join(''),
      seenAt,
      isHistory: (claimedAt ?? seenAt) < seenAt - LONGEST_DELIVERY,
    };
  }

  /** Whether a post is from before `--since`, or is part of a history that is sent again from before the first run. */
  private isTooOld(did: string | undefined, claimedAt: number, seenAt: number): boolean {
    if (Math.min(claimedAt, seenAt) < (this.options.since ?? -Infinity)) return true;
    const resyncedAt = this.resyncs.get(did ?? '') ?? -Infinity;
    if (seenAt > resyncedAt + RESYNC_TIME) return false;
    // A post that is dated in the future would be given today's date, however old it is.
    return claimedAt < this.position.startedAt / MILLISECOND || claimedAt > seenAt + CLOCK_SKEW;
  }
}
