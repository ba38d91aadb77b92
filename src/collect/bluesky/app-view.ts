import type { JsonObject } from '../../ingest/json/values';
import { objectsOf } from '../../ingest/json/values';
import { TweetgraphError } from '../../model/errors';
import { iso } from '../../model/time/iso';
import { SECOND } from '../../model/time/units';
import { endpointUrl } from '../endpoint';
import type { Api, Query, Waiting } from '../http/api-client';
import { ApiClient, FEW_TRIES } from '../http/api-client';
import type { Reply } from '../http/reply';
import { isRedirect, summaryOf } from '../http/reply';

const DEFAULT_ENDPOINT = 'https://public.api.bsky.app';
export const PROFILES_PER_CALL = 25;
const POSTS_PER_PAGE = 100;

const API: Api = {
  name: 'Bluesky',
  isPage: ({ body }) => Array.isArray(body.profiles ?? body.feed),
  rateLimit: { remaining: 'ratelimit-remaining', reset: 'ratelimit-reset', timeOf: (time) => Number(time) * SECOND },
};

/** Bluesky has no such account, or does not show it. */
export class UnknownAuthor extends TweetgraphError {}

/** Bluesky's public web API, which needs no login. Each method gives nothing if the run was stopped first. */
export class AppView {
  private readonly url: URL;
  private readonly client = new ApiClient(API, FEW_TRIES);

  constructor(
    endpoint = DEFAULT_ENDPOINT,
    private readonly flag = '--endpoint',
  ) {
    this.url = endpointUrl(endpoint, DEFAULT_ENDPOINT, flag);
    this.url.pathname = this.url.pathname.replace(/(\/xrpc)?\/?$/, '/xrpc/');
  }

  /** A record for `profilesIn`. Accounts that are gone are left out of the reply, so it is matched by DID. */
  async profiles(dids: readonly string[], run: Waiting): Promise<JsonObject | undefined> {
    const reply = await this.get('app.bsky.actor.getProfiles', { actors: dids }, run);
    if (!reply) return undefined;
    if (reply.status !== 200) throw this.refusal(reply);
    const profiles = objectsOf(reply.body.profiles).filter(({ did }) => dids.includes(did as string));
    return { profiles, retrievedAt: iso(Date.now()) };
  }

  /** A page of an account's posts, replies and reposts, the newest first. */
  async authorFeed(actor: string, cursor: string | undefined, run: Waiting): Promise<JsonObject | undefined> {
    const reply = await this.get('app.bsky.feed.getAuthorFeed', { actor, limit: String(POSTS_PER_PAGE), cursor }, run);
    if (!reply || reply.status === 200) return reply?.body;
    if (reply.status !== 400) throw this.refusal(reply);
    throw new UnknownAuthor(`Bluesky does not show ${actor} (${summaryOf(reply)}).`);
  }

  private get(method: string, query: Query, run: Waiting): Promise<Reply | undefined> {
    return this.client.get(new URL(method, this.url), query, run);
  }

  private refusal(reply: Reply): TweetgraphError {
    const fault = isRedirect(reply)
      ? 'redirects, and no redirect is followed'
      : "does not answer as Bluesky's API does";
    return new TweetgraphError(`${this.url.host} ${fault} (${summaryOf(reply)}). Check ${this.flag}.`);
  }
}
