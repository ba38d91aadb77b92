import { excerpt } from '../../ingest/faults';
import { TweetgraphError } from '../../model/errors';
import { iso } from '../../model/time/iso';
import { MINUTE, SECOND } from '../../model/time/units';
import type { Run } from '../source';
import { Backoff, networkCause, pause, whenAborted } from '../waiting';
import type { Reply } from './reply';
import { readReply } from './reply';
import type { Token } from './token';

const TIMEOUT = MINUTE;
const LONGEST_DELAY = 5 * MINUTE;
const LOOPBACK = /^(localhost|127\.[\d.]+|\[::1\])$/;
/** For a run that is meant to end, and so must not wait for a server for ever. */
export const FEW_TRIES = 6;

/** What differs between the services' web APIs. */
export interface Api {
  name: string;
  token?: Token;
  /** Whether a reply with HTTP 200 is whole, and of the kind that was asked for. */
  isPage(reply: Reply): boolean;
  /** Whether a reply with HTTP 429 means a limit that waiting does not end. */
  isUsageCap?(reply: Reply): boolean;
  /** The names of the headers that tell of the rate limit, and how the time of its reset is written. */
  rateLimit: { remaining: string; reset: string; timeOf(reset: string): number };
}

export type Query = Record<string, string | readonly string[] | undefined>;
export type Waiting = Pick<Run, 'signal' | 'notify'>;

/**
 * Requests to one server. It waits out rate limits, failures of the server, torn pages and dropped connections.
 * It follows no redirect, so that neither a request nor a token goes to a host that the user did not name.
 */
export class ApiClient {
  private limitEndsAt = 0;
  private isFirstRequest = true;

  constructor(
    private readonly api: Api,
    private readonly mostTries = Infinity,
  ) {}

  /** A page, or a reply that asking again would not change. Nothing if the run was stopped first. */
  async get(address: URL, query: Query, run: Waiting): Promise<Reply | undefined> {
    const url = withQuery(address, query);
    this.warnIfUnencrypted(url, run);
    const backoff = new Backoff(LONGEST_DELAY);
    for (;;) {
      await this.waitForLimit(run);
      if (run.signal.aborted) return undefined;
      let trouble: string;
      try {
        const reply = await this.request(url, run.signal);
        const wait = this.waitAfter(reply);
        this.limitEndsAt = Date.now() + wait;
        if (this.isFinal(reply)) return reply;
        if (reply.status === 429 && wait > 0) continue;
        trouble = this.troubleIn(reply);
      } catch (error) {
        const cause = networkCause(error);
        trouble = `Cannot reach ${url.host}: ${this.api.token?.hiddenIn(cause) ?? cause}`;
      }
      const isLastTry = backoff.failures + 1 >= this.mostTries;
      if (isLastTry && !run.signal.aborted) throw new TweetgraphError(`${trouble}. Try again later.`);
      await backoff.after(trouble, run);
    }
  }

  private isFinal(reply: Reply): boolean {
    if (reply.status === 200) return this.api.isPage(reply);
    if (reply.status === 429) return this.api.isUsageCap?.(reply) ?? false;
    return reply.status < 500 && reply.status !== 408;
  }

  private troubleIn({ status, complaint }: Reply): string {
    if (status === 429) return `${this.api.name}'s rate limit is reached`;
    return `${this.api.name} answered with HTTP ${status} and no page${complaint && ` (${excerpt(complaint, 200)})`}`;
  }

  /** The milliseconds that must pass before the next request, if the rate limit is used up and the server says. */
  private waitAfter({ status, headers }: Reply): number {
    const { rateLimit } = this.api;
    if (status !== 429 && headers.get(rateLimit.remaining) !== '0') return 0;
    // The reset is by the server's clock, which may differ from ours.
    const now = Date.parse(headers.get('date') ?? '') || Date.now();
    const resetAt = rateLimit.timeOf(headers.get(rateLimit.reset) ?? '');
    const wait = resetAt ? resetAt - now : Number(headers.get('retry-after')) * SECOND;
    return wait > 0 ? wait : 0;
  }

  private async waitForLimit({ signal, notify }: Waiting): Promise<void> {
    const wait = this.limitEndsAt - Date.now();
    if (wait <= 0 || signal.aborted) return;
    const end = iso(Math.ceil(this.limitEndsAt / SECOND) * SECOND);
    notify(`${this.api.name}'s rate limit is reached. Waiting until ${end}.`);
    await pause(wait, signal);
  }

  private warnIfUnencrypted({ protocol, hostname }: URL, { notify }: Waiting): void {
    const isExposed = this.api.token !== undefined && protocol === 'http:' && !LOOPBACK.test(hostname);
    if (isExposed && this.isFirstRequest) notify(`The token goes to ${hostname} unencrypted.`);
    this.isFirstRequest = false;
  }

  private async request(url: URL, signal: AbortSignal): Promise<Reply> {
    const { token } = this.api;
    const request = new AbortController();
    const callOff = whenAborted(signal, () => request.abort());
    const timer = setTimeout(() => request.abort(new Error('no answer came in time')), TIMEOUT);
    try {
      const headers = { 'user-agent': 'tweetgraph', ...(token && { authorization: token.header }) };
      const response = await fetch(url, { headers, redirect: 'manual', signal: request.signal });
      return await readReply(response, token);
    } finally {
      callOff();
      clearTimeout(timer);
    }
  }
}

function withQuery(address: URL, query: Query): URL {
  const url = new URL(address);
  for (const [name, values = []] of Object.entries(query)) {
    for (const value of [values].flat()) url.searchParams.append(name, value);
  }
  return url;
}
