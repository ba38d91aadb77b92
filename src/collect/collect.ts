import { messageOf, TweetgraphError } from '../model/errors';
import type { Answer } from '../questions/question';
import { checkReadOptions } from '../ingest/options';
import { storeNamed } from '../session/stores';
import { counted } from '../model/text/wording';
import { typedDuration } from '../model/time/duration';
import { SECOND } from '../model/time/units';
import { Flusher } from './flusher';
import { Intake } from './intake';
import { keywordsOf, wantedBy } from './keywords';
import { LiveView } from './live/live-view';
import type { CollectOptions } from './options';
import { RawFile } from './raw-file';
import { rescue } from './rescue';
import { SharedStore } from './shared-store';
import type { Arrival } from './arrival';
import type { Source } from './source';
import type { SourceName } from './sources';
import { sourceNamed } from './sources';
import { StoreWriter } from './store-writer';
import { pause, turnTaker, whenAborted } from './waiting';
import { checkOptions } from '../model/check-options';
import { COLLECT_OPTIONS } from './option-list';
import { OutputGuard } from '../session/output-guard';

/** What became of the records that a source sent. */
export interface CollectRow {
  source: string;
  /** Tweets that are new to the store. */
  kept: number;
  /** Tweets that were in the store already, or were sent again after a reconnection. */
  duplicates: number;
  /** Tweets with none of the keywords, and posts that Bluesky's stream sent from before the start. */
  filtered: number;
  notices: number;
  skipped: number;
}

/** A collection that ended in a failure, with the account of what it had stored by then. */
export class CollectError extends TweetgraphError {
  constructor(
    message: string,
    readonly answer: Answer<CollectRow>,
    cause: unknown,
  ) {
    super(message, { cause });
  }
}

/** One run of a collector: it moves arrivals from a source to a store until something ends it. */
class Collector {
  private readonly stop = new AbortController();
  private readonly live = new LiveView();
  private received = 0;

  constructor(
    private readonly source: Source,
    private readonly intake: Intake,
    private readonly writer: StoreWriter,
    private readonly options: CollectOptions,
  ) {}

  async run(duration: number | undefined, raw?: RawFile): Promise<Answer<CollectRow>> {
    const { stop } = this;
    const flusher = new Flusher(this.writer);
    flusher.done.catch(() => stop.abort());
    const callOff = whenAborted(this.options.signal, () => stop.abort());
    if (duration !== undefined) void pause(duration, stop.signal).then(() => stop.abort());
    const ticker = setInterval(() => this.report(), SECOND);

    const failures: unknown[] = [];
    await this.pump(flusher, raw).catch((error: unknown) => failures.push(error));
    await this.source.finish?.().catch((error: unknown) => failures.push(error));
    stop.abort();
    await flusher.finish().catch((error: unknown) => failures.push(error));
    clearInterval(ticker);
    callOff();
    this.report();

    if (failures.length === 0) return this.answer();
    const messages = [...failures.map(messageOf), ...(flusher.queue.length > 0 ? [await rescue(flusher.queue)] : [])];
    throw new CollectError(messages.join('\n'), this.answer(), failures[0]);
  }

  private async pump(flusher: Flusher, raw?: RawFile): Promise<void> {
    const { max = Infinity, onNotice: notify = () => undefined, onSpike } = this.options;
    const takeTurns = turnTaker();
    const add = (arrival: Arrival): Promise<void> => {
      const room = flusher.add(arrival);
      if (arrival.raw) raw?.append(arrival.raw);
      return room;
    };
    for await (const arrival of this.source.arrivals({ intake: this.intake, signal: this.stop.signal, notify, add })) {
      for (const post of arrival.posts) if (post.collected) this.received++;
      const room = add(arrival);
      if (!arrival.isHistory) for (const spike of this.live.add(arrival)) onSpike?.(spike);
      await room;
      await takeTurns();
      // A service that selects the tweets also counts them, because it has to ask for no more than are wanted.
      if (this.received < max || this.source.isFiltered) continue;
      notify(`Stopped at --max, ${counted(max, 'tweet')}.`);
      break;
    }
    for (const arrival of this.intake.end()) await flusher.add(arrival);
  }

  private report(): void {
    this.options.onStatus?.({ received: this.received, kept: this.writer.kept, ...this.live.trends() });
  }

  private answer(): Answer<CollectRow> {
    const { kept, duplicates } = this.writer;
    const { filtered, sink } = this.intake;
    const { notices, skipped, warnings } = sink.report;
    return {
      rows: [{ source: this.source.name, kept, duplicates, filtered, notices, skipped }],
      warnings,
    };
  }
}

/** Refuses a `raw` file or a `parquet` folder that would destroy the store, a file that is read, or the other. */
async function guardOutputs(source: string, options: CollectOptions): Promise<void> {
  const guard = new OutputGuard();
  guard.protectStore(storeNamed(options.db));
  if (source === '-') {
    const file = options.input ? (options.input as { path?: unknown }).path : '-';
    if (typeof file === 'string') await guard.protectInputs([file]);
  }
  guard.check(COLLECT_OPTIONS, options);
}

export async function collect(from: SourceName, given: CollectOptions = {}): Promise<Answer<CollectRow>> {
  const { options, warnings } = checkOptions<CollectOptions>(COLLECT_OPTIONS, given);
  const duration = options.for === undefined ? undefined : typedDuration(options.for, '--for');
  await checkReadOptions(options);
  await guardOutputs(from, options);
  const keywords = await keywordsOf(options);
  const source = await sourceNamed(from, options, keywords);
  const intake = new Intake(source.name, options, source.isFiltered ? undefined : wantedBy(keywords));
  const { onNotice: notify = () => undefined, parquet, giveUp } = options;
  const store = new SharedStore(storeNamed(options.db), notify);
  const mirror =
    parquet === undefined
      ? undefined
      : new (await import('./parquet-mirror')).ParquetMirror(parquet, store, notify, giveUp);
  const raw = options.raw === undefined ? undefined : new RawFile(options.raw);
  try {
    const writer = new StoreWriter(store, mirror, giveUp);
    // Opening the store first finds a wrong --db before any read is paid for, and lets questions start at once.
    await store.use('write', async (engine) => source.resume?.(engine), options.signal);
    const answer = await new Collector(source, intake, writer, options).run(duration, raw);
    return { ...answer, warnings: [...warnings, ...answer.warnings] };
  } finally {
    raw?.close();
    await store.close();
  }
}
