import type { Post } from '../../model/post';
import { grouped } from '../../model/text/wording';
import type { Chunk } from '../reading';
import type { Sink } from '../sink';
import { LIMITS } from '../limits';
import { KEYED_PARTS, partFor, Spool } from '../spool';

const PARTS_PER_CHUNK = 16;

/** Tweets that have no text, waiting for the table that lists their hashtags. */
export class TaggedTweets {
  private readonly tweets = new Spool();
  private readonly links = new Spool();
  private readonly sinks: Sink[] = [];

  get hasTweets(): boolean {
    return this.tweets.size > 0;
  }

  addTweet(id: string, post: Post, sink: Sink): void {
    if (this.sinks.at(-1) !== sink) this.sinks.push(sink);
    sink.isUseful = true;
    this.tweets.add(partFor(id), JSON.stringify([this.sinks.length - 1, sink.line, post]));
  }

  addLink(tweetId: string, hashtagId: string): void {
    this.links.add(partFor(tweetId), `${tweetId}\t${hashtagId}`);
  }

  /** Hands over the tweets, and returns the number of links that lead to no tweet or to no hashtag. */
  *join(hashtags: ReadonlyMap<string, string>): Generator<Chunk, number> {
    let joined = 0;
    const isSmall = this.tweets.size < KEYED_PARTS * 1000;
    for (let index = 0; index < KEYED_PARTS; index++) {
      const tagsByTweet = this.tagsIn(index, hashtags);
      const found = new Set<string[]>();
      for (const text of this.tweets.lines(index)) {
        const [source, line, post] = JSON.parse(text) as [number, number, Post];
        const tags = tagsByTweet.get(post.id);
        if (tags) {
          post.hashtags = tags;
          found.add(tags);
        }
        if (post.hashtags.length <= LIMITS.hashtagsPerPost) this.sinks[source].post(post);
        else this.sinks[source].skip(`it has more than ${grouped(LIMITS.hashtagsPerPost)} hashtags, the limit`, line);
      }
      for (const tags of found) joined += tags.length;
      if (!isSmall || (index + 1) % PARTS_PER_CHUNK === 0) for (const sink of this.sinks) yield* sink.drain();
    }
    return this.links.size - joined;
  }

  dispose(): void {
    this.tweets.dispose();
    this.links.dispose();
  }

  private tagsIn(index: number, hashtags: ReadonlyMap<string, string>): Map<string | undefined, string[]> {
    const tagsByTweet = new Map<string | undefined, string[]>();
    for (const link of this.links.lines(index)) {
      const [tweetId, hashtagId] = link.split('\t');
      const tag = hashtags.get(hashtagId);
      if (tag !== undefined && !tagsByTweet.get(tweetId)?.push(tag)) tagsByTweet.set(tweetId, [tag]);
    }
    return tagsByTweet;
  }
}
