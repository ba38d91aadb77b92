// Objects take as long to pass between threads as to make. Bytes pass for nothing, and DuckDB reads them as they are.
import type { Batch, PackedTweets, TweetRecord } from './records';

export const tweetLines = (tweets: readonly TweetRecord[], source: number): string =>
  tweets.map((tweet) => `${JSON.stringify(tweet).slice(0, -1)},"source":${source}}\n`).join('');

export const packTweets = (tweets: readonly TweetRecord[], source: number): PackedTweets => ({
  lines: new TextEncoder().encode(tweetLines(tweets, source)),
  count: tweets.length,
  collected: tweets.reduce((count, { collected }) => count + Number(collected), 0),
});

function unpack({ lines }: PackedTweets): TweetRecord[] {
  const texts = new TextDecoder().decode(lines).split('\n').slice(0, -1);
  return texts.map((text) => JSON.parse(`${text.slice(0, text.lastIndexOf(',"source":'))}}`) as TweetRecord);
}

/** A batch whose tweets are unpacked only if someone asks for them. */
export function packedBatch(packed: PackedTweets, rest: Omit<Batch, 'tweets'>): Batch {
  let tweets: TweetRecord[] | undefined;
  return {
    ...rest,
    packed,
    get tweets() {
      tweets ??= unpack(packed);
      return tweets;
    },
  };
}
