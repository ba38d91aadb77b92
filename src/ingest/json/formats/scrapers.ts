import { accountOf, connect } from '../../connect';
import { checkDepth } from '../../faults';
import { boxOf, positionOf } from '../../geo';
import type { Account, Post } from '../../../model/post';
import type { Findings, JsonFormat } from '../format';
import {
  countOf,
  fieldsOf,
  flagOf,
  idOf,
  isObject,
  isPresent,
  itemsOf,
  type JsonObject,
  textOf,
  timeOf,
} from '../values';
import { hashtagsOf, mentionsOf, requireTweet, tweetTextOf } from './twitter-entities';
import { webLinksOf } from './twitter-urls';

function userOf(value: unknown): Account | undefined {
  const user = fieldsOf(value);
  const account = accountOf(idOf(user.id_str ?? user.id), textOf(user.username ?? user.userName));
  return (
    account && {
      ...account,
      name: textOf(user.displayname ?? user.name),
      location: textOf(user.location),
      followers: countOf(user.followersCount ?? user.followers),
      verified: flagOf(user.verified ?? user.isVerified),
    }
  );
}

const textIn = (tweet: JsonObject): unknown => tweet.rawContent ?? tweet.content ?? tweet.fullText ?? tweet.text;

/** snscrape writes null for a tweet with no links. */
function linksIn(tweet: JsonObject): unknown {
  if ('links' in tweet || 'outlinks' in tweet) return tweet.links ?? tweet.outlinks ?? [];
  return fieldsOf(tweet.entities).urls;
}

function isScraped(tweet: unknown): tweet is JsonObject {
  if (!isObject(tweet) || !('date' in tweet || 'createdAt' in tweet) || textIn(tweet) === undefined) return false;
  const user = fieldsOf(tweet.user ?? tweet.author);
  return ('username' in user || 'userName' in user) && ('retweetCount' in tweet || '_type' in tweet);
}

function readScraped(tweet: JsonObject, found: Findings, depth: number): Post {
  checkDepth(depth);
  const embed = (other: unknown): Post | undefined =>
    isScraped(other) ? readScraped(other, found, depth + 1) : undefined;
  const original = embed(tweet.retweetedTweet ?? tweet.retweeted_tweet ?? tweet.retweet);
  const quoted = embed(tweet.quotedTweet ?? tweet.quoted_tweet ?? tweet.quote);
  const point = fieldsOf(tweet.coordinates);
  const place = fieldsOf(tweet.place);
  const post: Post = {
    id: idOf(tweet.id_str ?? tweet.id),
    collected: depth === 0,
    text: tweetTextOf(textIn(tweet)),
    createdAt: timeOf(tweet.date ?? tweet.createdAt),
    author: userOf(tweet.user ?? tweet.author),
    hashtags: [],
    links: [],
    retweetOf: original?.id,
    replyTo: idOf(tweet.inReplyToTweetIdStr ?? tweet.inReplyToTweetId ?? tweet.inReplyToId),
    quoteOf: quoted?.id ?? idOf(tweet.quoteId),
    lang: textOf(tweet.lang),
    position: positionOf(point.latitude, point.longitude),
    place: boxOf(fieldsOf(place.bounding_box).coordinates),
    country: textOf(place.countryCode ?? place.country_code) ?? textOf(place.country),
    likes: countOf(tweet.likeCount),
    retweets: countOf(tweet.retweetCount),
    impressions: countOf(tweet.viewCount),
  };
  requireTweet(tweet, post.id, post.text);
  post.urls = webLinksOf(linksIn(tweet), post);
  const repliedTo = accountOf(idOf(tweet.inReplyToUserId), textOf(tweet.inReplyToUsername));
  connect(post, {
    hashtags: hashtagsOf('hashtags' in tweet ? tweet : tweet.entities),
    mentions:
      'mentionedUsers' in tweet
        ? itemsOf(tweet.mentionedUsers).map(userOf).filter(isPresent)
        : mentionsOf(tweet.entities),
    original,
    isRetweet: flagOf(tweet.isRetweet),
    repliedTo: userOf(tweet.inReplyToUser) ?? repliedTo,
    quoted: quoted?.author,
    marksReplies: 'inReplyToUser' in tweet || 'isReply' in tweet,
  });
  found.posts.push(post);
  return post;
}

/** snscrape's tweets, and those of twscrape. */
export const snscrape: JsonFormat = {
  name: 'snscrape',
  recognises: (record) => 'user' in record && isScraped(record),
  read: (tweet, found) => void readScraped(tweet, found, 0),
};

/** Scraping services, such as Apify's, write nearly the same with an `author`. */
export const scrapingService: JsonFormat = { name: 'scraped tweets', recognises: isScraped, read: snscrape.read };
