// What X's recent search expects, and what its replies mean.
import { isObject } from '../../ingest/json/values';
import { TweetgraphError } from '../../model/errors';
import { SECOND } from '../../model/time/units';
import { endpointUrl } from '../endpoint';
import type { Api } from '../http/api-client';
import type { Reply } from '../http/reply';
import { isRedirect, summaryOf } from '../http/reply';
import { Token } from '../http/token';

const DEFAULT_ENDPOINT = 'https://api.x.com';
const SEARCH_PATH = '/2/tweets/search/recent';
const USAGE_CAP = /usage.?cap|credits/i;

const COMMON = {
  'user.fields': 'id,username,name,location,verified,public_metrics',
  'place.fields': 'id,full_name,country,country_code,geo',
};

/** What to ask for, as X's guides name it. */
export const TWEET_FIELDS = {
  ...COMMON,
  'tweet.fields':
    'id,text,author_id,created_at,lang,conversation_id,in_reply_to_user_id,referenced_tweets,note_tweet,entities,geo,public_metrics',
  expansions:
    'author_id,in_reply_to_user_id,referenced_tweets.id,referenced_tweets.id.author_id,entities.mentions.username,geo.place_id',
};

/** The same as X's OpenAPI file names it, for a server that refuses the older names. */
export const POST_FIELDS = {
  ...COMMON,
  'post.fields': 'id,text,created_at,lang,conversation_id,note_post,entities,geo,public_metrics',
  expansions: 'author_id,in_reply_to_user_id,referenced_posts,entities.mentions.username,geo.place_id',
};

export function searchUrl(endpoint = DEFAULT_ENDPOINT): URL {
  const url = endpointUrl(endpoint, DEFAULT_ENDPOINT);
  if (!url.pathname.includes('/search/')) url.pathname = url.pathname.replace(/(\/2)?\/?$/, SEARCH_PATH);
  return url;
}

export function searchApi(): Api {
  const token = Token.in('X_BEARER_TOKEN');
  if (!token) {
    throw new TweetgraphError(
      'X_BEARER_TOKEN is not set. Set it to the bearer token of an app at developer.x.com. ' +
        'To collect without a key, see: tweetgraph collect bluesky, tweetgraph collect mastodon, or tweetgraph replay',
    );
  }
  return {
    name: 'X',
    token,
    isPage: ({ body }) => body.data !== undefined || isObject(body.meta),
    isUsageCap: ({ text }) => USAGE_CAP.test(text),
    rateLimit: {
      remaining: 'x-rate-limit-remaining',
      reset: 'x-rate-limit-reset',
      timeOf: (seconds) => Number(seconds) * SECOND,
    },
  };
}

/** The failure that a reply means, when asking again cannot help. */
export function refusal(reply: Reply): TweetgraphError {
  const { status, complaint } = reply;
  const said = summaryOf(reply);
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
  if (isRedirect(reply)) {
    return worded(`The server redirects (${said}), and the token is never sent on. Give --endpoint the final URL.`);
  }
  return worded(`The server does not answer as X's search does (${said}). Check --endpoint.`);
}
