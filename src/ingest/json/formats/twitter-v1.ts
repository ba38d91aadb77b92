import { accountOf, connect } from '../../connect';
import { earlierVersionsOf } from '../../edited-tweets';
import { checkDepth } from '../../faults';
import { boxOf, positionOfLatLon, positionOfLonLat } from '../../geo';
import type { Account, Post } from '../../../model/post';
import type { Findings, JsonFormat } from '../format';
import { countOf, fieldsOf, idOf, isObject, itemsOf, type JsonObject, textOf, timeOf } from '../values';
import { authorInUrl, hashtagsOf, mentionsOf, requireTweet, tweetTextOf, userOf } from './twitter-entities';
import { webLinksOf } from './twitter-urls';

interface Embedding {
  depth: number;
  seenAt?: number;
}

/** The search API of 2012 had no user object, and scripts often trim it to an id or a handle. */
const bareAuthorOf = (tweet: JsonObject): Account | undefined =>
  accountOf(
    idOf(tweet.user_id_str ?? tweet.from_user_id_str ?? tweet.user_id),
    textOf(tweet.from_user ?? tweet.screen_name ?? tweet.user),
  );

/** The ids of an edited tweet's versions, as the API or an account's archive lists them. */
function editHistoryOf(tweet: JsonObject): (string | undefined)[] {
  const { initial, edit } = fieldsOf(tweet.edit_info);
  const archived = fieldsOf(initial ?? fieldsOf(edit).editControlInitial).editTweetIds;
  const history = fieldsOf(tweet.edit_history);
  const ids = itemsOf(history.edit_tweet_ids ?? archived);
  // Some records of an edit name only the first version.
  const first = history.initial_tweet_id ?? fieldsOf(edit).initialTweetId;
  return (ids.length === 0 && first !== undefined ? [first, tweet.id_str ?? tweet.id] : ids).map(idOf);
}

/** Adds a tweet in the shape of API v1.1, and those that it embeds, to the findings. */
export function readV1Tweet(tweet: JsonObject, found: Findings, embedding?: Embedding): Post {
  const full = isObject(tweet.extended_tweet) ? tweet.extended_tweet : tweet;
  const place = fieldsOf(tweet.place);
  const post: Post = {
    id: idOf(tweet.id_str ?? tweet.id),
    collected: embedding === undefined,
    text: tweetTextOf(full.full_text ?? tweet.full_text ?? tweet.text),
    createdAt: timeOf(tweet.created_at) ?? timeOf(tweet.timestamp_ms),
    seenAt: embedding?.seenAt,
    author: userOf(tweet.user) ?? bareAuthorOf(tweet),
    hashtags: [],
    links: [],
    replyTo: idOf(tweet.in_reply_to_status_id_str ?? tweet.in_reply_to_status_id),
    quoteOf: idOf(tweet.quoted_status_id_str ?? tweet.quoted_status_id),
    lang: textOf(tweet.lang),
    position:
      positionOfLonLat(fieldsOf(tweet.coordinates).coordinates) ?? positionOfLatLon(fieldsOf(tweet.geo).coordinates),
    place: isObject(place.bounding_box) ? boxOf(place.bounding_box.coordinates) : undefined,
    country: textOf(place.country_code) ?? textOf(place.country),
    likes: countOf(tweet.favorite_count),
    retweets: countOf(tweet.retweet_count),
    impressions: countOf(tweet.view_count),
  };
  requireTweet(tweet, post.id, post.text);

  const inner = { depth: (embedding?.depth ?? 0) + 1, seenAt: embedding?.seenAt ?? post.createdAt };
  checkDepth(inner.depth);
  const original = isObject(tweet.retweeted_status) ? readV1Tweet(tweet.retweeted_status, found, inner) : undefined;
  // A retweet of a quote repeats the quoted tweet, which its original has brought already.
  const quoted =
    !original && isObject(tweet.quoted_status) ? readV1Tweet(tweet.quoted_status, found, inner) : undefined;
  post.retweetOf = original?.id ?? idOf(tweet.retweeted_status_id_str);
  post.quoteOf ??= quoted?.id;

  const entities = full.entities ?? tweet.entities;
  post.urls = webLinksOf(fieldsOf(entities).urls, post);
  const repliedId = idOf(tweet.in_reply_to_user_id_str ?? tweet.in_reply_to_user_id);
  connect(post, {
    hashtags: hashtagsOf(entities),
    mentions: mentionsOf(entities),
    original,
    repliedTo: accountOf(repliedId, textOf(tweet.in_reply_to_screen_name)),
    quoted: quoted?.author ?? authorInUrl(fieldsOf(tweet.quoted_status_permalink).expanded),
    marksRetweets: isObject(entities) && isObject(tweet.user) && 'retweet_count' in tweet,
    marksReplies: isObject(entities) || 'in_reply_to_screen_name' in tweet,
  });
  if (post.collected || post.id !== undefined) found.posts.push(post);
  found.posts.push(...earlierVersionsOf(post, editHistoryOf(tweet)));
  return post;
}

export const twitterV1: JsonFormat = {
  name: 'Twitter API v1.1',
  recognises: (record) =>
    ('text' in record || 'full_text' in record) &&
    (isObject(record.user)
      ? 'screen_name' in record.user || 'id_str' in record.user || 'id_str' in record
      : 'id_str' in record && isObject(record.entities)),
  read: (record, found) => void readV1Tweet(record, found),
};

export const twitterV1Search: JsonFormat = {
  name: twitterV1.name,
  recognises: (record) => Array.isArray(record.statuses) && !('account' in fieldsOf(record.statuses[0])),
  read(record, found) {
    if (itemsOf(record.statuses).length === 0) found.notices.push('empty page');
    for (const tweet of itemsOf(record.statuses)) found.item(() => readV1Tweet(fieldsOf(tweet), found));
  },
};
