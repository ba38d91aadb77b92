// The tweets that are read to say what a spike was about.
import { countBelow } from '../../../model/lists/ascending';
import { compareText } from '../../../model/text/order';
import { isHashtag, keysIn } from './words';

/** Shares of words are clear long before this, so reading more would only cost time. */
export const MOST_PER_SECOND = 20;

export interface TweetDetails {
  author?: string | null;
  lang?: string | null;
  isRetweet?: boolean | null;
}

export class Tweet {
  readonly author?: string;
  readonly lang?: string;
  readonly isRetweet: boolean;
  private keys?: string[];

  constructor(
    readonly second: number,
    readonly text: string,
    { author, lang, isRetweet }: TweetDetails = {},
  ) {
    this.author = author ?? undefined;
    this.lang = lang ?? undefined;
    this.isRetweet = isRetweet === true || text.startsWith('RT @');
  }

  /** The keys of its words, in order. */
  get words(): readonly string[] {
    this.keys ??= keysIn(this.text);
    return this.keys;
  }

  /** The same for copies that differ only in their links, handles and hashtags. */
  get wording(): string {
    return this.words.filter((word) => word !== 'rt' && !isHashtag(word)).join(' ');
  }

  /** Its web links, as they are written. */
  get links(): string[] {
    return this.text.match(/https?:\/\/\S+/g) ?? [];
  }

  /** Who is speaking. All the retweets of a tweet are one voice, and so are all the tweets of an account. */
  get voice(): string {
    return this.isRetweet ? this.wording : `@${this.author ?? `${this.second} ${this.text}`}`;
  }
}

/** FNV-1a. */
function hashOf(text: string): number {
  let hash = 0x811c9dc5;
  for (let i = 0; i < text.length; i++) hash = Math.imul(hash ^ text.charCodeAt(i), 0x01000193);
  return hash;
}

/** A fair choice among the tweets of one second, which does not depend on their order. */
export function thinned(tweets: readonly Tweet[], most = MOST_PER_SECOND): Tweet[] {
  const drawn = tweets.map((tweet) => ({
    tweet,
    lot: hashOf([tweet.second, tweet.author, tweet.lang, tweet.isRetweet, tweet.text].join(' ')),
  }));
  drawn.sort((a, b) => a.lot - b.lot || compareText(a.tweet.text, b.tweet.text));
  return drawn.slice(0, most).map(({ tweet }) => tweet);
}

/** Things in order of time, which can be counted and listed between two seconds. */
export class Timed<Item extends { second: number }> {
  private readonly seconds: number[];

  constructor(readonly all: readonly Item[]) {
    this.seconds = all.map(({ second }) => second);
  }

  /** From `from`, inclusive, to `to`, exclusive. */
  between(from: number, to: number): Item[] {
    return this.all.slice(countBelow(this.seconds, from), countBelow(this.seconds, to));
  }

  count(from: number, to: number): number {
    return countBelow(this.seconds, to) - countBelow(this.seconds, from);
  }
}

export type Sample = Timed<Tweet>;

/** The first tweet of each wording, so that a wave of retweets or copies counts once. */
export function distinctWordings(tweets: readonly Tweet[]): Tweet[] {
  const first = new Map<string, Tweet>();
  for (const tweet of tweets) {
    const { wording } = tweet;
    if (!first.has(wording)) first.set(wording, tweet);
  }
  return [...first.values()];
}

/** At most so many items, evenly spread. */
export function spread<Item>(items: readonly Item[], most: number): readonly Item[] {
  if (items.length <= most) return items;
  return Array.from({ length: most }, (_unset, i) => items[Math.floor((i * items.length) / most)]);
}
