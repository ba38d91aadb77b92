import type { JsonFormat } from '../format';
import { fieldsOf, isObject, type JsonObject, objectsOf } from '../values';
import { isNotice, twitterNotice } from './twitter-notice';
import { Includes, V2Page } from './twitter-v2-page';

const NAME = 'Twitter API v2';
const TELLTALE_KEYS = ['edit_history_tweet_ids', 'edit_history_post_ids', 'referenced_tweets', 'referenced_posts'];
const PLAIN_KEYS = new Set(['id', 'text', 'created_at', 'lang', 'source', 'author_id', 'in_reply_to_user_id', 'geo']);

const isTweet = (record: JsonObject): boolean =>
  'text' in record &&
  'id' in record &&
  !('createdAt' in record) &&
  (isObject(record.public_metrics) ||
    isObject(record.entities) ||
    'username' in fieldsOf(record.author) ||
    TELLTALE_KEYS.some((key) => Array.isArray(record[key])) ||
    ('author_id' in record && 'conversation_id' in record) ||
    Object.keys(record).every((key) => PLAIN_KEYS.has(key)));

/** Indexing a companion file once serves every record beside it. */
const indexes = new WeakMap<JsonObject, Includes>();

function indexOf(includes: JsonObject): Includes {
  const index = indexes.get(includes) ?? new Includes(includes);
  indexes.set(includes, index);
  return index;
}

/** A tweet outside any page: bare, or flattened by twarc. */
export const twitterV2Tweet: JsonFormat = {
  name: NAME,
  recognises: isTweet,
  read(record, found, { companions }) {
    new V2Page(indexOf(fieldsOf(companions.includes)), found).read(record);
  },
};

const dataOf = (page: JsonObject): unknown[] => (Array.isArray(page.data) ? page.data : [page.data]);

/** A response or a line of the stream. Users and counts come in the same envelope. */
export const twitterV2Page: JsonFormat = {
  name: NAME,
  recognises: (record) =>
    record.data !== undefined &&
    (isObject(record.includes) || dataOf(record).some((item) => isObject(item) && (isTweet(item) || isNotice(item)))),
  read(record, found, context) {
    const page = new V2Page(new Includes(fieldsOf(record.includes)), found);
    if (dataOf(record).length === 0) found.notices.push('empty page');
    for (const item of dataOf(record).map(fieldsOf)) {
      if (!('text' in item) && isNotice(item)) twitterNotice.read(item, found, context);
      else found.item(() => page.read(item));
    }
  },
};

/** Users, tweets and places with no `data`: the second file of academictwitteR's pair, or a script's own envelope. */
export const twitterV2Includes: JsonFormat = {
  name: NAME,
  recognises: ({ users, tweets }) =>
    objectsOf(users).some((user) => 'username' in user && 'id' in user) && objectsOf(tweets).every(isTweet),
  read(record, found, context) {
    const isSecondOfPair = /users_\d*\.json$/.test(context.sink.file);
    if (!isSecondOfPair && Array.isArray(record.tweets))
      twitterV2Page.read({ data: record.tweets, includes: record }, found, context);
    else for (const user of objectsOf(record.users)) twitterNotice.read(user, found, context);
  },
};
