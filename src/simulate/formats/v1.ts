// API v1.1 tweets in extended mode, one a line. Templates write the numeric ids whole, which a JS number cannot hold.
import { twitterTime } from '../../model/time/iso';
import type { Account } from '../world/accounts';
import { boundsOf, placeId } from '../world/places';
import type { Season } from '../world/season';
import { referenced, type SimulatedTweet } from '../world/tweet';
import { tweetsOf } from '../world/tweets';
import { apiText } from './api-text';

const idFields = (name: string, id: string | undefined): string =>
  `"${name}":${id ?? null},"${name}_str":${id ? `"${id}"` : null}`;

const namingFields = ({ id, name, handle }: Account): string =>
  `${idFields('id', id)},"name":"${name}","screen_name":"${handle}"`;

const userJson = (account: Account): string =>
  `{${namingFields(account)},"location":"${account.home.city}, ${account.home.country}",` +
  `"description":"${account.description}","followers_count":${account.followers},"verified":${account.verified},` +
  `"protected":false,"created_at":"${twitterTime(account.createdAt)}"}`;

function placeFields({ position }: SimulatedTweet): string {
  if (!position) return '"geo":null,"coordinates":null,"place":null';
  const { lat, lon, place } = position;
  const [west, south, east, north] = boundsOf(place);
  const corners = `[[${west},${south}],[${west},${north}],[${east},${north}],[${east},${south}]]`;
  return (
    `"geo":{"type":"Point","coordinates":[${lat},${lon}]},"coordinates":{"type":"Point","coordinates":[${lon},${lat}]},` +
    `"place":{"id":"${placeId(place)}","place_type":"city","name":"${place.city}",` +
    `"full_name":"${place.city}, ${place.country}","country_code":"${place.countryCode}","country":"${place.country}",` +
    `"bounding_box":{"type":"Polygon","coordinates":[${corners}]}}`
  );
}

function referenceFields(tweet: SimulatedTweet, embedsQuoted: boolean): string {
  const [parent, original, quoted] = (['reply', 'retweet', 'quote'] as const).map((kind) => referenced(tweet, kind));
  return (
    `${idFields('in_reply_to_status_id', parent?.id)},${idFields('in_reply_to_user_id', parent?.author.id)},` +
    `"in_reply_to_screen_name":${parent ? `"${parent.author.handle}"` : null},"is_quote_status":${Boolean(quoted)}` +
    (original ? `,"retweeted_status":${tweetJson(original, true)}` : '') +
    (quoted ? `,${idFields('quoted_status_id', quoted.id)}` : '') +
    (quoted && embedsQuoted ? `,"quoted_status":${tweetJson(quoted, false)}` : '')
  );
}

function tweetJson(tweet: SimulatedTweet, embedsQuoted: boolean): string {
  const { json, hashtags, mentions } = apiText(tweet);
  const tags = hashtags.map(({ tag, start, end }) => `{"text":"${tag}","indices":[${start},${end}]}`);
  const users = mentions.map(({ account, start, end }) => `{${namingFields(account)},"indices":[${start},${end}]}`);
  return (
    `{"created_at":"${twitterTime(tweet.at)}",${idFields('id', tweet.id)},"full_text":${json},"truncated":false,` +
    `"entities":{"hashtags":[${tags.join()}],"symbols":[],"user_mentions":[${users.join()}],"urls":[]},` +
    `"source":"tweetgraph (simulated)","user":${userJson(tweet.author)},${placeFields(tweet)},` +
    `${referenceFields(tweet, embedsQuoted)},"retweet_count":${tweet.retweets},"favorite_count":${tweet.likes},` +
    `"lang":"${tweet.lang}","simulated":true}`
  );
}

export function* v1Lines(season: Season): Generator<string> {
  for (const tweet of tweetsOf(season)) yield `${tweetJson(tweet, true)}\n`;
}
