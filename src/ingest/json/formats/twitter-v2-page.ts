import { connect } from '../../connect';
import { earlierVersionsOf } from '../../edited-tweets';
import { checkDepth } from '../../faults';
import { boxOf, positionOfLonLat } from '../../geo';
import type { Account, Post } from '../../../model/post';
import type { Findings } from '../format';
import { countOf, fieldsOf, idOf, isObject, itemsOf, type JsonObject, textOf, timeOf } from '../values';
import { hashtagsOf, mentionsOf, requireTweet, tweetTextOf, userOf } from './twitter-entities';
import { webLinksOf } from './twitter-urls';

function byId(items: unknown): Map<string | undefined, JsonObject> {
  const index = new Map<string | undefined, JsonObject>();
  for (const item of itemsOf(items)) if (isObject(item)) index.set(idOf(item.id), item);
  index.delete(undefined);
  return index;
}

/** The users, tweets and places that come with a page of API v2, ready for look-up. */
export class Includes {
  readonly users = new Map<string | undefined, Account>();
  readonly usersByHandle = new Map<string | undefined, Account>();
  readonly tweets: Map<string | undefined, JsonObject>;
  readonly places: Map<string | undefined, JsonObject>;

  constructor(includes: JsonObject) {
    for (const user of itemsOf(includes.users)) {
      const account = userOf(user);
      if (account?.id !== undefined) this.users.set(account.id, account);
      if (account?.handle !== undefined) this.usersByHandle.set(account.handle.toLowerCase(), account);
    }
    this.tweets = byId(includes.tweets ?? includes.posts);
    this.places = byId(includes.places);
  }

  userWithId(id: string | undefined): Account | undefined {
    return id === undefined ? undefined : (this.users.get(id) ?? { id });
  }

  mentioned(mention: Account): Account {
    const known = mention.id ? this.users.get(mention.id) : this.usersByHandle.get(mention.handle?.toLowerCase());
    return known ?? mention;
  }
}

/** Reads the tweets of one page. A flattened tweet is a page of its own, with what it refers to written inside it. */
export class V2Page {
  /** The referenced tweets read so far. One that is still being read is here as undefined, which ends any cycle. */
  private readonly embedded = new Map<string, Post | undefined>();

  constructor(
    private readonly includes: Includes,
    private readonly found: Findings,
  ) {}

  read(tweet: JsonObject, depth = 0, seenAt?: number): Post {
    const note = fieldsOf(tweet.note_tweet ?? tweet.note_post);
    const metrics = fieldsOf(tweet.public_metrics);
    const post: Post = {
      id: idOf(tweet.id),
      collected: depth === 0,
      text: tweetTextOf(note.text ?? tweet.text),
      createdAt: timeOf(tweet.created_at),
      seenAt,
      author: this.authorOf(tweet),
      hashtags: [],
      links: [],
      lang: textOf(tweet.lang),
      likes: countOf(metrics.like_count),
      retweets: countOf(metrics.retweet_count ?? metrics.repost_count),
      impressions: countOf(metrics.impression_count),
    };
    requireTweet(tweet, post.id, post.text);
    if (isObject(tweet.geo)) this.locate(post, tweet.geo);

    const references = tweet.referenced_tweets ?? tweet.referenced_posts;
    let original: Post | undefined;
    let parent: Post | undefined;
    let quoted: Post | undefined;
    for (const item of itemsOf(references)) {
      const reference = fieldsOf(item);
      const id = idOf(reference.id);
      if (id === undefined) continue;
      const other = this.referenced(id, reference, depth + 1, seenAt ?? post.createdAt);
      if (reference.type === 'replied_to') {
        post.replyTo = id;
        parent = other;
      } else if (reference.type === 'quoted') {
        post.quoteOf = id;
        quoted = other;
      } else if (reference.type === 'retweeted' || reference.type === 'reposted') {
        post.retweetOf = id;
        original = other;
      }
    }

    const entities = note.text === undefined ? tweet.entities : note.entities;
    post.urls = webLinksOf(fieldsOf(entities).urls ?? fieldsOf(tweet.entities).urls, post);
    // A long post's text leaves out the handles that a reply starts with, which the short form has.
    const shortMentions = note.text === undefined ? [] : (mentionsOf(tweet.entities) ?? []);
    const mentions = mentionsOf(entities)?.concat(shortMentions);
    const repliedTo = userOf(tweet.in_reply_to_user) ?? this.includes.userWithId(idOf(tweet.in_reply_to_user_id));
    connect(post, {
      hashtags: hashtagsOf(entities),
      mentions: mentions?.map((mention) => this.includes.mentioned(mention)),
      original,
      repliedTo: repliedTo ?? parent?.author,
      quoted: quoted?.author,
      marksRetweets: references !== undefined,
      marksReplies: references !== undefined || 'conversation_id' in tweet,
    });
    const history = itemsOf(tweet.edit_history_tweet_ids ?? tweet.edit_history_post_ids).map(idOf);
    this.found.posts.push(post, ...earlierVersionsOf(post, history));
    return post;
  }

  private authorOf(tweet: JsonObject): Account | undefined {
    const author = userOf(tweet.author ?? tweet.user) ?? this.includes.userWithId(idOf(tweet.author_id));
    const handle = author?.handle ?? textOf(tweet.username ?? tweet.author_username ?? tweet.screen_name);
    return handle === author?.handle ? author : { ...author, handle };
  }

  private locate(post: Post, geo: JsonObject): void {
    const place = this.includes.places.get(textOf(geo.place_id)) ?? geo;
    post.position = positionOfLonLat(fieldsOf(geo.coordinates).coordinates);
    post.place = boxOf(fieldsOf(place.geo).bbox);
    post.country = textOf(place.country_code) ?? textOf(place.country);
  }

  private referenced(id: string, reference: JsonObject, depth: number, seenAt?: number): Post | undefined {
    if (this.embedded.has(id)) return this.embedded.get(id);
    const tweet = typeof reference.text === 'string' ? reference : this.includes.tweets.get(id);
    if (typeof tweet?.text !== 'string') return undefined;
    // A long thread within one page is a chain of references, not nesting: its far end waits for its own turn.
    if (tweet !== reference && depth > 2) return undefined;
    checkDepth(depth);
    this.embedded.set(id, undefined);
    const post = this.read(tweet, depth, seenAt);
    this.embedded.set(id, post);
    return post;
  }
}
