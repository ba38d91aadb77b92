// X's web client gets tweets that hold most of API v1.1's fields under `legacy`, so they are reshaped and read as those.
import { checkDepth } from '../../faults';
import type { JsonFormat } from '../format';
import { unwrap } from '../unwrap';
import { fieldsOf, isObject, type JsonObject, objectsOf, textOf } from '../values';
import { readV1Tweet } from './twitter-v1';

const isTweet = (value: JsonObject): boolean => 'rest_id' in value && 'full_text' in fieldsOf(value.legacy);

/** Newer responses have moved the names out of `legacy`. */
function userOf(tweet: JsonObject): JsonObject {
  const core = fieldsOf(tweet.core);
  const user = fieldsOf(fieldsOf(core.user_results ?? core.user_result).result);
  return {
    ...fieldsOf(user.legacy),
    ...fieldsOf(user.core),
    ...fieldsOf(user.location),
    ...fieldsOf(user.verification),
    id_str: user.rest_id ?? fieldsOf(tweet.legacy).user_id_str,
  };
}

function asV1(tweet: JsonObject, depth: number): JsonObject {
  checkDepth(depth);
  const embedded = (holder: unknown): JsonObject | undefined => {
    const result = fieldsOf(fieldsOf(holder).result);
    const other = isObject(result.tweet) ? result.tweet : result;
    return isTweet(other) ? asV1(other, depth + 1) : undefined;
  };
  const legacy = fieldsOf(tweet.legacy);
  const note = fieldsOf(fieldsOf(fieldsOf(tweet.note_tweet).note_tweet_results).result);
  const edits = fieldsOf(tweet.edit_control);
  const noted = fieldsOf(note.entity_set);
  // A long post's text leaves out the handles that a reply starts with, which the short form has.
  const mentions = [noted, fieldsOf(legacy.entities)].flatMap((entities) => objectsOf(entities.user_mentions));
  return {
    ...legacy,
    id_str: tweet.rest_id,
    user: userOf(tweet),
    edit_history: { ...edits, ...fieldsOf(edits.edit_control_initial) },
    view_count: fieldsOf(tweet.views).count,
    extended_tweet: textOf(note.text) && { full_text: note.text, entities: { ...noted, user_mentions: mentions } },
    retweeted_status: embedded(legacy.retweeted_status_result ?? tweet.retweeted_status_result),
    quoted_status: embedded(tweet.quoted_status_result),
  };
}

/** One tweet. A whole response, or Zeeschuimer's record, is a wrapper around some. */
export const xGraphql: JsonFormat = {
  name: 'X GraphQL',
  recognises: isTweet,
  read: (tweet, found) => void readV1Tweet(asV1(tweet, 0), found),
};

/** X puts adverts among the results of any search. A response marks the tweet's holder, and Zeeschuimer the tweet. */
export const xAdvert: JsonFormat = {
  name: xGraphql.name,
  recognises: (record) =>
    (record.promoted === true && isTweet(record)) || (isObject(record.promotedMetadata) && 'tweet_results' in record),
  read: (_, found) => void found.notices.push('advert'),
};

/** The web client's responses before GraphQL, which list tweets and users apart. */
export const xAdaptive: JsonFormat = {
  name: 'Twitter web search',
  recognises: (record) => objectsOf(Object.values(fieldsOf(fieldsOf(record.globalObjects).tweets))).length > 0,
  read(record, found) {
    const { tweets, users } = fieldsOf(record.globalObjects);
    const withUser = (tweet: unknown): JsonObject | undefined =>
      isObject(tweet)
        ? { ...tweet, user: fieldsOf(users)[String(tweet.user_id_str)] ?? { id_str: tweet.user_id_str } }
        : undefined;
    const adverts = objectsOf(unwrap(fieldsOf(record.timeline), (entry) => isObject(entry.promotedMetadata)));
    for (const tweet of objectsOf(Object.values(fieldsOf(tweets)))) {
      if (adverts.some(({ id }) => id === tweet.id_str)) {
        found.notices.push('advert');
        continue;
      }
      const retweeted_status = withUser(fieldsOf(tweets)[String(tweet.retweeted_status_id_str)]);
      const quoted_status = withUser(fieldsOf(tweets)[String(tweet.quoted_status_id_str)]);
      found.item(() => readV1Tweet({ ...withUser(tweet), retweeted_status, quoted_status }, found));
    }
  },
};
