import type { Engine } from '../../engines/engine';
import { excerpt } from '../../ingest/faults';
import { itemsOf } from '../../ingest/json/values';
import { counted } from '../../model/text/wording';
import { typedDuration } from '../../model/time/duration';
import { iso } from '../../model/time/iso';
import { SECOND } from '../../model/time/units';
import { X_DEFAULTS } from '../defaults';
import type { Arrival } from '../arrival';
import type { Run, Source } from '../source';
import type { Query } from '../http/api-client';
import { ApiClient, FEW_TRIES } from '../http/api-client';
import type { Reply } from '../http/reply';
import { digestOf } from '../keywords';
import type { SourceOptions } from '../options';
import { pause } from '../waiting';
import { Bill, costAhead } from './cost';
import type { Position } from './position';
import { afterPage, notBefore } from './position';
import { queriesFor } from './queries';
import { POST_FIELDS, refusal, searchApi, searchUrl, TWEET_FIELDS } from './search-api';

const PAGE = { least: 10, most: 100 };
/** X refuses a `start_time` in the last ten seconds. */
const LEAST_AGE = 30 * SECOND;
const NO_RETWEETS =
  "Since 4 May 2026, X's keyword search returns no retweets. " +
  'The mention network will have replies, quotes and mentions, and lack the links that retweets make.';

const checkpointName = (query: string): string => `x ${query}`;

/** A search that has not caught up yet. */
interface Poll {
  query: string;
  /** An earlier run left it unfinished, so it reaches only up to that run's time and another must follow. */
  isLeftOver: boolean;
  hasStartedOver: boolean;
}

/** A page never leaves fewer tweets to ask for than X's smallest page, which would then go over the limit. */
const pageSize = (wanted: number): number =>
  Math.max(PAGE.least, wanted <= PAGE.most ? wanted : Math.min(PAGE.most, wanted - PAGE.least));

/** Polls the recent search of X's API v2. */
export class RecentSearch implements Source {
  readonly name = 'X';
  readonly isFiltered = true;
  private readonly positions = new Map<string, Position>();
  private readonly client: ApiClient;
  private readonly url: URL;
  private readonly bill = new Bill();
  /** The searches, starting with the one whose turn is next. That is stored, so that short runs reach them all. */
  private queries: string[];
  private readonly turnName: string;
  private readonly every: number;
  private readonly max: number;
  private fields: Record<string, string> = TWEET_FIELDS;
  private tweetsRead = 0;
  private hasWarnedOfErrors = false;

  constructor(private readonly options: SourceOptions) {
    this.queries = queriesFor(options.query, options.keywords);
    this.turnName = `x turn ${digestOf(this.queries)}`;
    this.every = typedDuration(options.every ?? X_DEFAULTS.every, '--every');
    this.max = options.max ?? X_DEFAULTS.max;
    this.client = new ApiClient(searchApi(), options.once ? FEW_TRIES : Infinity);
    this.url = searchUrl(options.endpoint);
  }

  async resume(store: Engine): Promise<void> {
    const since = this.options.since && Math.min(this.options.since, Date.now() - LEAST_AGE);
    for (const query of this.queries) {
      const saved = await store.checkpoint(checkpointName(query));
      this.positions.set(query, notBefore(saved ? (JSON.parse(saved) as Position) : {}, since));
    }
    const lastServed = await store.checkpoint(this.turnName);
    if (lastServed !== undefined) this.passTurn(lastServed);
  }

  async *arrivals(run: Run): AsyncGenerator<Arrival> {
    const searches = this.queries.length > 1 ? ` in ${counted(this.queries.length, 'part')}` : '';
    run.notify(`Searching X${searches}, for at most ${counted(this.max, 'tweet')}.`);
    run.notify(costAhead(this.max));
    if (!this.options.query?.includes('-is:retweet')) run.notify(NO_RETWEETS);
    try {
      while (!run.signal.aborted) {
        const start = Date.now();
        yield* this.catchUp(run);
        if (this.tweetsRead >= this.max) {
          return run.notify(
            `Stopped at --max, ${counted(this.max, 'tweet')}, because X charges for each. ` +
              'The same command carries on from here, and --since now passes over older tweets.',
          );
        }
        if (this.options.once) return;
        await pause(start + this.every - Date.now(), run.signal);
      }
    } finally {
      const cost = this.bill.summary();
      if (cost) run.notify(cost);
    }
  }

  /** The searches take a page each in turn, and share what is left of `--max`. */
  private async *catchUp(run: Run): AsyncGenerator<Arrival> {
    const polls = new Set<Poll>();
    for (const query of this.queries) {
      polls.add({ query, isLeftOver: this.positions.get(query)?.nextToken !== undefined, hasStartedOver: false });
    }
    while (polls.size > 0) {
      let stillToAsk = polls.size;
      for (const poll of polls) {
        const left = this.max - this.tweetsRead;
        if (left <= 0) return;
        const share = Math.ceil(left / stillToAsk--);
        const reply = await this.nextPage(poll, Math.min(pageSize(left), Math.max(PAGE.least, share)), run);
        if (!reply) return;
        const position = afterPage(this.positions.get(poll.query) ?? {}, reply.body);
        this.positions.set(poll.query, position);
        this.passTurn(poll.query);
        if (position.nextToken === undefined) {
          if (!poll.isLeftOver) polls.delete(poll);
          poll.isLeftOver = false;
        }
        const checkpoints = { [checkpointName(poll.query)]: JSON.stringify(position), [this.turnName]: poll.query };
        yield { ...this.read(reply, run), leavesGap: polls.size > 0, checkpoints };
      }
    }
  }

  private passTurn(served: string): void {
    const next = this.queries.indexOf(served) + 1;
    this.queries = [...this.queries.slice(next), ...this.queries.slice(0, next)];
  }

  /** Nothing if the run was stopped first. */
  private async nextPage(poll: Poll, size: number, run: Run): Promise<Reply | undefined> {
    for (;;) {
      const position = this.positions.get(poll.query) ?? {};
      const reply = await this.client.get(this.url, this.parameters(poll.query, position, size), run);
      if (!reply || reply.status === 200) return reply;
      const mended = this.mended(position, reply, run);
      // Starting over again and again would pay for the same pages each time.
      if (!mended || (poll.hasStartedOver && position.nextToken)) throw refusal(reply);
      poll.hasStartedOver ||= position.nextToken !== undefined;
      this.positions.set(poll.query, mended);
    }
  }

  private parameters(query: string, { sinceId, startTime, nextToken }: Position, size: number): Query {
    return {
      query,
      max_results: String(size),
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
    this.bill.add(body);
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
