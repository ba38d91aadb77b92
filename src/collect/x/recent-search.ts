import type { Engine } from '../../engines/engine';
import { excerpt } from '../../ingest/faults';
import { itemsOf } from '../../ingest/json/values';
import { counted } from '../../model/text/wording';
import { typedDuration } from '../../model/time/duration';
import { iso } from '../../model/time/iso';
import { SECOND } from '../../model/time/units';
import { X_DEFAULTS } from '../defaults';
import type { Run, Source } from '../source';
import type { Arrival } from '../arrival';
import { pause } from '../waiting';
import { POST_FIELDS, TWEET_FIELDS } from './fields';
import type { Position } from './position';
import { afterPage, notBefore } from './position';
import { queriesFor } from './queries';
import type { Reply } from './search-client';
import { refusal, SearchClient } from './search-client';

const PAGE = { least: 10, most: 100 };
const TRIES_WHEN_ONCE = 6;
/** X refuses a `start_time` in the last ten seconds. */
const LEAST_AGE = 30 * SECOND;
const LOOPBACK = /^(localhost|127\.[\d.]+|\[::1\])$/;

export interface RecentSearchOptions {
  query?: string;
  keywords: readonly string[];
  every?: string;
  max?: number;
  since?: number;
  once?: boolean;
  endpoint?: string;
}

const checkpointName = (query: string): string => `x ${query}`;

/** A page never leaves fewer tweets to ask for than X's smallest page, which would then go over the limit. */
const pageSize = (wanted: number): number =>
  Math.max(PAGE.least, wanted <= PAGE.most ? wanted : Math.min(PAGE.most, wanted - PAGE.least));

/** Polls the recent search of X's API v2. */
export class RecentSearch implements Source {
  readonly name = 'X';
  readonly isFiltered = true;
  private readonly positions = new Map<string, Position>();
  private readonly client: SearchClient;
  private readonly every: number;
  private readonly max: number;
  private fields: Record<string, string> = TWEET_FIELDS;
  private tweetsRead = 0;
  private hasWarnedOfErrors = false;

  constructor(private readonly options: RecentSearchOptions) {
    for (const query of queriesFor(options.query, options.keywords)) this.positions.set(query, {});
    this.every = typedDuration(options.every ?? X_DEFAULTS.every, '--every');
    this.max = options.max ?? X_DEFAULTS.max;
    this.client = new SearchClient(options.endpoint, options.once ? TRIES_WHEN_ONCE : Infinity);
  }

  async resume(store: Engine): Promise<void> {
    const since = this.options.since && Math.min(this.options.since, Date.now() - LEAST_AGE);
    for (const query of this.positions.keys()) {
      const saved = await store.checkpoint(checkpointName(query));
      this.positions.set(query, notBefore(saved ? (JSON.parse(saved) as Position) : {}, since));
    }
  }

  async *arrivals(run: Run): AsyncGenerator<Arrival> {
    const { protocol, hostname } = this.client.url;
    if (protocol === 'http:' && !LOOPBACK.test(hostname)) run.notify(`The token goes to ${hostname} unencrypted.`);
    const searches = this.positions.size > 1 ? ` in ${counted(this.positions.size, 'part')}` : '';
    run.notify(`Searching X${searches}, for at most ${counted(this.max, 'tweet')}.`);
    while (!run.signal.aborted) {
      const start = Date.now();
      for (const query of this.positions.keys()) {
        // A poll that an earlier run left unfinished reaches only up to that run's time.
        if (this.positions.get(query)?.nextToken) yield* this.poll(query, run);
        yield* this.poll(query, run);
      }
      if (this.tweetsRead >= this.max) {
        return run.notify(
          `Stopped at --max, ${counted(this.max, 'tweet')}, because X charges for each. ` +
            'The same command carries on from here, and --since now passes over older tweets.',
        );
      }
      if (this.options.once) return;
      await pause(start + this.every - Date.now(), run.signal);
    }
  }

  private async *poll(query: string, run: Run): AsyncGenerator<Arrival> {
    let position = this.positions.get(query) ?? {};
    let hasStartedOver = false;
    while (this.tweetsRead < this.max) {
      const reply = await this.client.get(this.parameters(query, position), run);
      if (!reply) return;
      if (reply.status !== 200) {
        const mended = this.mended(position, reply, run);
        // Starting over again and again would pay for the same pages each time.
        if (!mended || (hasStartedOver && position.nextToken)) throw refusal(reply);
        hasStartedOver ||= position.nextToken !== undefined;
        position = mended;
        continue;
      }
      position = afterPage(position, reply.body);
      this.positions.set(query, position);
      const leavesGap = position.nextToken !== undefined || query !== [...this.positions.keys()].at(-1);
      yield { ...this.read(reply, run), leavesGap, checkpoints: { [checkpointName(query)]: JSON.stringify(position) } };
      if (position.nextToken === undefined) return;
    }
  }

  private parameters(query: string, { sinceId, startTime, nextToken }: Position): Record<string, string | undefined> {
    return {
      query,
      max_results: String(pageSize(this.max - this.tweetsRead)),
      since_id: sinceId,
      start_time: startTime === undefined ? undefined : iso(Math.floor(startTime / SECOND) * SECOND),
      next_token: nextToken,
      ...this.fields,
    };
  }

  private read({ text, body, complaint }: Reply, { intake }: Run): Arrival {
    if (complaint && !this.hasWarnedOfErrors) {
      this.hasWarnedOfErrors = true;
      intake.sink.warn(
        `some pages came with errors, and their tweets were kept. The first: ${excerpt(complaint, 160)}.`,
      );
    }
    const tweets = itemsOf(body.data).length;
    this.tweetsRead += tweets;
    return tweets > 0 ? intake.read(text.replace(/[\r\n]+/g, '')) : { posts: [] };
  }

  /** The position to try after a refusal that is about the request and not about the user's query. */
  private mended(position: Position, { status, text }: Reply, { intake }: Run): Position | undefined {
    if (status !== 400) return undefined;
    if ((position.sinceId && /since_id/.test(text)) || (position.startTime !== undefined && /start_time/.test(text))) {
      intake.sink.warn('search reaches back only 7 days, so tweets between the starting point and then are missing.');
      return {};
    }
    if (position.nextToken && /(next|pagination)_token/.test(text)) {
      return { sinceId: position.sinceId, startTime: position.startTime };
    }
    if (this.fields !== TWEET_FIELDS || !/tweet\.fields|expansions/.test(text)) return undefined;
    this.fields = POST_FIELDS;
    return position;
  }
}
