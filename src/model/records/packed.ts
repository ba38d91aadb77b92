// Objects take as long to pass between threads as to make. Bytes pass for nothing, and an engine reads them as they are.
import { fromMentionColumns, toMentionColumns } from './mention-columns';
import type { Batch, MentionColumns, PackedTweets, TweetRecord } from './records';

type Records = Pick<Batch, 'tweets' | 'handles' | 'profiles'>;

export const tweetLines = (tweets: readonly TweetRecord[], source: number): string =>
  tweets.map((tweet) => `${JSON.stringify(tweet).slice(0, -1)},"source":${source}}\n`).join('');

export const collectedAmong = (tweets: readonly TweetRecord[]): number =>
  tweets.reduce((count, { collected }) => count + Number(collected), 0);

export const packTweets = (tweets: readonly TweetRecord[], source: number): PackedTweets => ({
  lines: new TextEncoder().encode(tweetLines(tweets, source)),
  count: tweets.length,
  collected: collectedAmong(tweets),
});

/** `more` holds further tweets, all collected, that are columns already. */
export function packMentions(records: Records, more?: MentionColumns): PackedTweets {
  const moreCount = more?.tweets.ranks.length ?? 0;
  return {
    mentions: more ? [toMentionColumns(records), more] : [toMentionColumns(records)],
    count: records.tweets.length + moreCount,
    collected: collectedAmong(records.tweets) + moreCount,
  };
}

function recordsIn(mentions: readonly MentionColumns[]): Records {
  const parts = mentions.map(fromMentionColumns);
  return {
    tweets: parts.flatMap(({ tweets }) => tweets),
    handles: parts.flatMap(({ handles }) => handles),
    profiles: parts.flatMap(({ profiles }) => profiles),
  };
}

function tweetsIn(lines: Uint8Array | undefined): TweetRecord[] {
  const texts = new TextDecoder().decode(lines).split('\n').slice(0, -1);
  return texts.map((text) => JSON.parse(`${text.slice(0, text.lastIndexOf(',"source":'))}}`) as TweetRecord);
}

/** A batch whose records are unpacked only if someone asks for them. */
export function packedBatch(packed: PackedTweets, rest: Omit<Batch, 'tweets'>): Batch {
  const { lines, mentions } = packed;
  let records: Records | undefined;
  const unpacked = (): Records => {
    records ??= mentions ? recordsIn(mentions) : { ...rest, tweets: tweetsIn(lines) };
    return records;
  };
  return {
    source: rest.source,
    packed,
    get tweets() {
      return unpacked().tweets;
    },
    get handles() {
      return mentions ? unpacked().handles : rest.handles;
    },
    get profiles() {
      return mentions ? unpacked().profiles : rest.profiles;
    },
  };
}
