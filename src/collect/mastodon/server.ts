import { fieldsOf, textOf, timeOf } from '../../ingest/json/values';
import { TweetgraphError } from '../../model/errors';
import { endpointUrl } from '../endpoint';
import type { Query, Waiting } from '../http/api-client';
import { ApiClient } from '../http/api-client';
import type { Reply } from '../http/reply';
import { isRedirect, summaryOf } from '../http/reply';
import { Token } from '../http/token';

const PAGE_SIZE = 40;
const TOKEN_VARIABLE = 'MASTODON_ACCESS_TOKEN';

export interface Status {
  /** Its id on this server, which the pages go by. */
  id?: string;
  createdAt?: number;
  record: unknown;
}

/** A server's URL from what users type for it: `mastodon.social`, or the URL with or without `/api/v1`. */
export function serverUrl(endpoint: string): URL {
  const url = endpointUrl(endpoint.includes('://') ? endpoint : `https://${endpoint}`, 'https://mastodon.social');
  return new URL(url.origin + url.pathname.replace(/(\/api\/v1)?\/?$/, '/'));
}

/** One server's hashtag timelines, which share its rate limit. */
export class MastodonServer {
  private readonly client: ApiClient;
  private readonly token?: Token;
  private readonly tokenVariable: string;

  /** A token is good on one server and must not reach the others, so among several, each has a variable of its own. */
  constructor(
    readonly url: URL,
    { isOnlyServer, mostTries }: { isOnlyServer: boolean; mostTries: number },
  ) {
    const ownVariable = `${TOKEN_VARIABLE}_${url.host.toUpperCase().replace(/[^A-Z\d]/g, '_')}`;
    this.tokenVariable = isOnlyServer ? TOKEN_VARIABLE : ownVariable;
    this.token = Token.in(ownVariable) ?? Token.in(this.tokenVariable);
    const api = {
      name: url.host,
      token: this.token,
      isPage: ({ json }: Reply) => Array.isArray(json),
      rateLimit: { remaining: 'x-ratelimit-remaining', reset: 'x-ratelimit-reset', timeOf: Date.parse },
    };
    this.client = new ApiClient(api, mostTries);
  }

  /** A page of a hashtag's statuses, the newest first. Nothing if the run was stopped first. */
  async page(hashtag: string, bounds: Query, run: Waiting): Promise<Status[] | undefined> {
    const url = new URL(`api/v1/timelines/tag/${encodeURIComponent(hashtag)}`, this.url);
    const reply = await this.client.get(url, { limit: String(PAGE_SIZE), ...bounds }, run);
    if (!reply) return undefined;
    // Some servers answer so for a hashtag that nobody has used yet.
    if (reply.status === 404 && reply.complaint === 'Record not found') return [];
    if (reply.status !== 200) throw new TweetgraphError(this.refusal(reply));
    return (reply.json as unknown[]).map((record) => {
      const { id, created_at } = fieldsOf(record);
      return { id: textOf(id), createdAt: timeOf(created_at), record };
    });
  }

  private refusal(reply: Reply): string {
    const { host } = this.url;
    const said = summaryOf(reply);
    if (isRedirect(reply))
      return `${host} redirects (${said}), and no redirect is followed. Give --endpoint the final URL.`;
    const howToGetOne =
      `Make an application with the scope read:statuses under Preferences, Development on ${host}, ` +
      `and set ${this.token?.variable ?? this.tokenVariable} to its access token.`;
    if (this.token && [401, 403, 422].includes(reply.status))
      return `${host} refused the token (${said}). ${howToGetOne}`;
    if ([401, 422].includes(reply.status)) return `${host} needs a login to show hashtags (${said}). ${howToGetOne}`;
    return `${host} does not answer as Mastodon does (${said}). Check --endpoint.`;
  }
}
