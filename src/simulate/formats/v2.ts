// API v2 search pages, one a line, as twarc2 writes them. Templates are several times faster here than serialising
// objects, and only the text of a tweet can hold a character that needs escaping.
import { batchesOf } from '../../model/lists/batches';
import type { Account } from '../world/accounts';
import { type Club, CLUBS } from '../world/clubs';
import { boundsOf, type Place, placeId } from '../world/places';
import type { Season } from '../world/season';
import { referenced, type SimulatedTweet } from '../world/tweet';
import { tweetsOf } from '../world/tweets';
import { type ApiText, apiText } from './api-text';
import { isoTime } from './iso-time';

const PAGE_SIZE = 100;
const REFERENCE_TYPES = { retweet: 'retweeted', reply: 'replied_to', quote: 'quoted' };
const REQUEST = 'https://api.example.com/2/tweets/search/all?query=simulated&max_results=100';

/** The topics that the platform attaches to a tweet. No question reads them, but they are much of a real file's bulk. */
function contextAnnotations({ index, name }: Club): string {
  const domains = [
    ['11', 'Sport', 'Types of sports, such as football, that people play, watch and talk about', 'Football'],
    ['12', 'Sports Team', 'A team that takes part in organised sport, whether a club or a national side', name],
    ['26', 'Sports League', 'A competition in which teams meet each other through a season', 'Simulated League'],
    ['46', 'Business Taxonomy', 'Categories that narrow down the field in which a brand works', 'Sports and Fitness'],
    ['47', 'Brand', 'Brands and companies, and the products and services that go by their names', name],
    ['131', 'Unified Taxonomy', 'A tree of the interests that people have, for topics and suggestions', name],
  ];
  return JSON.stringify(
    domains.map(([id, domain, description, entity]) => ({
      domain: { id, name: domain, description },
      entity: { id: `7${id.padStart(14, '0')}${entity === name ? 100 + index : 999}`, name: entity },
    })),
  );
}
const ANNOTATIONS = CLUBS.map(contextAnnotations);

function optionalFields(tweet: SimulatedTweet): string {
  const { reference, position } = tweet;
  const parent = referenced(tweet, 'reply');
  let fields = parent ? `"in_reply_to_user_id":"${parent.author.id}",` : '';
  if (reference) {
    fields += `"referenced_tweets":[{"type":"${REFERENCE_TYPES[reference.kind]}","id":"${reference.tweet.id}"}],`;
  }
  if (position) {
    const point = `{"type":"Point","coordinates":[${position.lon},${position.lat}]}`;
    fields += `"geo":{"place_id":"${placeId(position.place)}","coordinates":${point}},`;
  }
  return fields;
}

function entitiesField({ hashtags, mentions }: ApiText): string {
  const tags = hashtags.map(({ start, end, tag }) => `{"start":${start},"end":${end},"tag":"${tag}"}`).join();
  const users = mentions
    .map(
      ({ start, end, account: { handle, id } }) =>
        `{"start":${start},"end":${end},"username":"${handle}","id":"${id}"}`,
    )
    .join();
  if (!tags && !users) return '';
  return `"entities":{${tags && `"hashtags":[${tags}]`}${tags && users && ','}${users && `"mentions":[${users}]`}},`;
}

function tweetJson(tweet: SimulatedTweet): string {
  const { id, author, likes, retweets, impressions } = tweet;
  const text = apiText(tweet);
  return (
    `{"id":"${id}","text":${text.json},"author_id":"${author.id}","created_at":"${isoTime(tweet.at)}","lang":"${tweet.lang}",` +
    `"conversation_id":"${tweet.conversationId}",${optionalFields(tweet)}${entitiesField(text)}` +
    `"public_metrics":{"retweet_count":${retweets},"reply_count":${likes >> 3},"like_count":${likes},` +
    `"quote_count":${retweets >> 3},"bookmark_count":${likes >> 5},"impression_count":${impressions}},` +
    `"context_annotations":${ANNOTATIONS[author.club.index]},"edit_history_tweet_ids":["${id}"],` +
    `"edit_controls":{"edits_remaining":5,"is_edit_eligible":false},` +
    `"possibly_sensitive":false,"reply_settings":"everyone","source":"tweetgraph (simulated)"}`
  );
}

function userJson({ id, handle, name, description, home, followers, verified, createdAt }: Account): string {
  return (
    `{"id":"${id}","username":"${handle}","name":"${name}","description":"${description}",` +
    `"location":"${home.city}, ${home.country}","created_at":"${isoTime(createdAt)}","verified":${verified},` +
    `"protected":false,"url":"https://example.com/${handle}",` +
    `"profile_image_url":"https://images.example.com/profile_images/${id}/portrait_normal.jpg",` +
    `"public_metrics":{"followers_count":${followers},"following_count":${50 + (followers % 700)},` +
    `"tweet_count":${100 + (followers % 997) * 23},"listed_count":${followers >> 8}}}`
  );
}

const placeJson = (place: Place): string =>
  JSON.stringify({
    id: placeId(place),
    name: place.city,
    full_name: `${place.city}, ${place.country}`,
    place_type: 'city',
    country: place.country,
    country_code: place.countryCode,
    geo: { type: 'Feature', bbox: boundsOf(place), properties: {} },
  });

/** A page is given out in small pieces, as joining them here would copy every byte twice more. */
function* jsonArray<T>(opening: string, items: Iterable<T>, toJson: (item: T) => string): Generator<string> {
  let before = `${opening}[`;
  for (const item of items) {
    yield before + toJson(item);
    before = ',';
  }
  if (before === ',') yield ']';
}

function* includes(page: SimulatedTweet[]): Generator<string> {
  const tweets = new Set<SimulatedTweet>();
  const users = new Map<string, Account>();
  const places = new Set<Place>();
  for (const { reference } of page) if (reference) tweets.add(reference.tweet);
  for (const { author, mentions, position } of [...page, ...tweets]) {
    users.set(author.id, author);
    for (const account of mentions) users.set(account.id, account);
    if (position) places.add(position.place);
  }
  yield* jsonArray(',"includes":{"users":', users.values(), userJson);
  yield* jsonArray(',"tweets":', tweets, tweetJson);
  yield* jsonArray(',"places":', places, placeJson);
  yield '}';
}

export function* v2Pages(season: Season): Generator<string> {
  for (const page of batchesOf(tweetsOf(season), PAGE_SIZE)) {
    const newest = page[page.length - 1];
    const meta = { newest_id: newest.id, oldest_id: page[0].id, result_count: page.length };
    const twarc = { url: REQUEST, version: '2.14.0', retrieved_at: isoTime(newest.at) };
    yield* jsonArray('{"data":', page, tweetJson);
    yield* includes(page);
    yield `,"meta":${JSON.stringify(meta)},"__twarc":${JSON.stringify(twarc)},"simulated":true}\n`;
  }
}
