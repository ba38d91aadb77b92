import { checkDepth } from '../../faults';
import type { JsonFormat } from '../format';
import { fieldsOf, isObject, type JsonObject, objectsOf, textOf } from '../values';
import { authorInUrl } from './twitter-entities';
import { readV1Tweet } from './twitter-v1';

const isActivity = (value: unknown): value is JsonObject =>
  isObject(value) && isObject(value.actor) && 'body' in value && 'postedTime' in value;
const numberEnding = (value: unknown): string | undefined => /\d+$/.exec(textOf(value)?.slice(-30) ?? '')?.[0];

/** Gnip followed each link to its end, and lists where it led apart from Twitter's own entities. */
function entitiesOf(body: JsonObject, activity: JsonObject): unknown {
  const entities = body.twitter_entities;
  if (!isObject(entities) || !Array.isArray(entities.urls)) return entities;
  const followed = objectsOf(fieldsOf(activity.gnip).urls);
  const urls = objectsOf(entities.urls).map((link) => ({
    ...link,
    unwound_url: followed.find(({ url }) => url === link.url)?.expanded_url,
  }));
  return { ...entities, urls };
}

function asV1(activity: JsonObject, depth: number): JsonObject {
  checkDepth(depth);
  const embedded = (other: unknown): JsonObject | undefined => (isActivity(other) ? asV1(other, depth + 1) : undefined);
  const actor = fieldsOf(activity.actor);
  const long = isObject(activity.long_object) ? activity.long_object : activity;
  const place = fieldsOf(activity.location);
  const parent = fieldsOf(activity.inReplyTo).link;
  return {
    id_str: numberEnding(activity.id),
    created_at: activity.postedTime,
    text: long.body,
    entities: entitiesOf(long, activity),
    user: {
      id_str: numberEnding(actor.id),
      screen_name: actor.preferredUsername,
      name: actor.displayName,
      location: fieldsOf(actor.location).displayName,
      followers_count: actor.followersCount,
      verified: actor.verified,
    },
    in_reply_to_status_id_str: numberEnding(parent),
    in_reply_to_screen_name: authorInUrl(parent)?.handle,
    retweeted_status: activity.verb === 'share' ? embedded(activity.object) : undefined,
    quoted_status: embedded(activity.twitter_quoted_status),
    edit_history: activity.edit_history,
    lang: activity.twitter_lang,
    geo: activity.geo,
    place: { bounding_box: place.geo, country_code: place.twitter_country_code },
    favorite_count: activity.favoritesCount,
    retweet_count: activity.retweetCount,
  };
}

/** The Activity Streams in which Gnip sold Twitter's archive. */
export const gnip: JsonFormat = {
  name: 'Gnip activities',
  recognises: isActivity,
  read: (activity, found) => void readV1Tweet(asV1(activity, 0), found),
};
