import { TweetgraphError } from '../../model/errors';
import { excerpt } from '../../ingest/faults';
import { fieldsOf, isObject, type JsonObject, objectsOf, textOf } from '../../ingest/json/values';
import { iso } from '../../model/time/iso';
import { MINUTE, SECOND } from '../../model/time/units';
import { endpointUrl } from '../endpoint';
import type { Run } from '../source';
import { Backoff, networkCause, pause, whenAborted } from '../waiting';
import { Token } from './token';

const DEFAULT_ENDPOINT = 'https://api.x.com';
const SEARCH_PATH = '/2/tweets/search/recent';
const TIMEOUT = MINUTE;
const LONGEST_DELAY = 5 * MINUTE;
const USAGE_CAP = /usage.?cap|credits/i;

export interface Reply {
  status: number;
  /** The body, without the token. */
  text: string;
  body: JsonObject;
  /** What the body gives as its errors. */
  complaint: string;
  /** How many milliseconds must pass before the next request, if the rate limit is used up and X says. */
  limitedFor?: number;
}

function parsed(text: string): JsonObject {
  try {
    return fieldsOf(JSON.parse(text));
  } catch {
    return {};
  }
}

const complaintIn = (body: JsonObject): string =>
  [...objectsOf(body.errors), body]
    .flatMap(({ message, detail, title }) => textOf(message) ?? textOf(detail) ?? textOf(title) ?? [])
    .join(' ');

function limitedFor({ status, headers }: Response): number | undefined {
  if (status !== 429 && headers.get('x-rate-limit-remaining') !== '0') return undefined;
  // The reset is by the server's clock, which may differ from ours.
  const now = Date.parse(headers.get('date') ?? '') || Date.now();
  const reset = Number(headers.get('x-rate-limit-reset')) * SECOND;
  const wait = reset ? reset - now : Number(headers.get('retry-after')) * SECOND;
  return wait > 0 ? wait : undefined;
}

/** The failure that a reply means, when asking again cannot help. */
export function refusal({ status, complaint }: Reply): TweetgraphError {
  const said = `HTTP ${status}${complaint && `, ${excerpt(complaint, 300)}`}`;
  const worded = (message: string): TweetgraphError => new TweetgraphError(message);
  if (status === 402 || status === 429 || USAGE_CAP.test(complaint)) {
    return worded(
      `X's usage cap is reached, or the credits are spent (${said}). ` +
        'Raise it in the developer console or wait for the next period. The same command then carries on from here.',
    );
  }
  if (status === 401) return worded(`X refused the token (${said}). Check X_BEARER_TOKEN.`);
  if (status === 403)
    return worded(`X does not let this token search (${said}). Check the plan of X_BEARER_TOKEN's app.`);
  if (status === 400) return worded(`X refused the search (${said}). Check --query.`);
  if (status >= 300 && status < 400) {
    return worded(`The server redirects (${said}), and the token is never sent on. Give --endpoint the final URL.`);
  }
  return worded(`The server does not answer as X's search does (${said}). Check --endpoint.`);
}

/** Requests to recent search. It waits out rate limits, failures of the server and dropped connections. */
export class SearchClient {
  readonly url: URL;
  private readonly token = new Token();
  private limitEndsAt = 0;

  constructor(
    endpoint = DEFAULT_ENDPOINT,
    private readonly mostTries = Infinity,
  ) {
    this.url = endpointUrl(endpoint, DEFAULT_ENDPOINT);
    if (!this.url.pathname.includes('/search/'))
      this.url.pathname = this.url.pathname.replace(/(\/2)?\/?$/, SEARCH_PATH);
  }

  /** A page, or a reply that asking again would not change. Nothing if the run was stopped first. */
  async get(parameters: Record<string, string | undefined>, run: Run): Promise<Reply | undefined> {
    const url = new URL(this.url);
    for (const [name, value] of Object.entries(parameters)) if (value !== undefined) url.searchParams.set(name, value);
    const backoff = new Backoff(LONGEST_DELAY);
    for (;;) {
      await this.waitForLimit(run);
      if (run.signal.aborted) return undefined;
      let trouble: string;
      try {
        const reply = await this.request(url, run.signal);
        const { status, body } = reply;
        if (reply.limitedFor) this.limitEndsAt = Date.now() + reply.limitedFor;
        if (status === 429) {
          if (USAGE_CAP.test(reply.text)) return reply;
          if (!reply.limitedFor) await backoff.after("X's rate limit is reached", run);
          continue;
        }
        if (status === 200 ? body.data !== undefined || isObject(body.meta) : status < 500 && status !== 408)
          return reply;
        trouble = `X answered with HTTP ${status} and no page${reply.complaint && ` (${excerpt(reply.complaint, 200)})`}`;
      } catch (error) {
        trouble = `Cannot reach ${url.host}: ${this.token.hiddenIn(networkCause(error))}`;
      }
      if (backoff.failures + 1 >= this.mostTries && !run.signal.aborted) {
        throw new TweetgraphError(`${trouble}. Try again later.`);
      }
      await backoff.after(trouble, run);
    }
  }

  private async waitForLimit({ signal, notify }: Run): Promise<void> {
    const wait = this.limitEndsAt - Date.now();
    if (wait <= 0 || signal.aborted) return;
    notify(`X's rate limit is reached. Waiting until ${iso(Math.ceil(this.limitEndsAt / SECOND) * SECOND)}.`);
    await pause(wait, signal);
  }

  private async request(url: URL, signal: AbortSignal): Promise<Reply> {
    const request = new AbortController();
    const callOff = whenAborted(signal, () => request.abort());
    const timer = setTimeout(() => request.abort(new Error('no answer came in time')), TIMEOUT);
    try {
      const headers = { authorization: this.token.header, 'user-agent': 'tweetgraph' };
      const response = await fetch(url, { headers, redirect: 'manual', signal: request.signal });
      const text = this.token.hiddenIn(await response.text());
      const body = parsed(text);
      return { status: response.status, text, body, complaint: complaintIn(body), limitedFor: limitedFor(response) };
    } finally {
      callOff();
      clearTimeout(timer);
    }
  }
}
