// A rank decides which of two records wins. It is one safe integer, so that every engine compares it alike:
// what matters is in its high bits, and a hash of the record breaks ties whatever their order. Ranks are stored.
import { EMPTY_HASH, endValue, feed, feedTime, hash } from './rank-hash';
import type { TweetContent } from './records';
import { isHandleRef } from './records';

/** Outranks all content, so that a deleted post stays deleted. */
export const DELETED_RANK = Number.MAX_SAFE_INTEGER;

/** Raising to a power is slow, and every record needs a dozen. */
const POWERS_OF_TWO = Array.from({ length: 33 }, (_, bits) => 2 ** bits);

/** Appends a value, clamped to the given number of bits, at the low end of a rank. */
const append = (rank: number, value: number | boolean, bits: number): number =>
  rank * POWERS_OF_TWO[bits] + Math.max(0, Math.min(+value, POWERS_OF_TWO[bits] - 1));

const appendHash = (rank: number, state: number, bits: number): number => append(rank, state >>> (32 - bits), bits);

/** The fuller record has a time, an author, a text, more that it names, and so on in the order of the bits. */
export function contentRank(content: TweetContent & { lang?: string }): number {
  const { text, createdAt, author, hashtags, links, retweetOf, replyTo, quoteOf, lang } = content;
  let state = feedTime(hash(hash(EMPTY_HASH, text), author), createdAt);
  for (const part of [retweetOf, replyTo, quoteOf, lang]) state = feed(feed(state, ' '), part ?? 'undefined');
  state = endValue(state);
  for (const tag of hashtags) state = hash(state, tag);
  for (const link of links) state = hash(hash(state, link.user), link.kind);

  // A flag alone stands for the tweet that was retweeted, unless a link already shows that there is one.
  const isOnlyFlagged = content.isRetweet && !links.some(({ kind }) => kind === 'retweet');
  const references = Number(!!retweetOf || isOnlyFlagged) + Number(!!replyTo) + Number(!!quoteOf);
  let rank = append(0, createdAt !== undefined, 1);
  rank = append(rank, author !== undefined, 1);
  rank = append(rank, text !== undefined, 1);
  rank = append(rank, hashtags.length + links.length + references, 8);
  const isTextWhole = text !== undefined && !text.includes('…');
  rank = append(rank, isTextWhole, 1);
  const hasAuthorId = author !== undefined && !isHandleRef(author);
  rank = append(rank, hasAuthorId, 1);
  rank = append(rank, text?.length ?? 0, 12);
  // The language is no part of the content, but it decides the content's sentiment.
  rank = append(rank, lang !== undefined, 1);
  return appendHash(rank, state, 26);
}

/** An edited version outranks every unedited one, whose ranks take 52 bits, and the latest edit wins. */
export function editedRank(editedAt: number, rankOfContent: number): number {
  const TIME_BITS = 42;
  // The highest time is left free, so that no edit reaches the rank of a deletion.
  const time = Math.max(0, Math.min(Math.round(editedAt), 2 ** TIME_BITS - 2));
  return append(2 ** TIME_BITS + time, rankOfContent % 2 ** 10, 10);
}

/** Ranks what was seen of an account: a reliable record first, then the latest. `tieBreaker` and `rest` settle ties. */
export function accountRank(isReliable: boolean, seenAt: number | undefined, tieBreaker: string, rest = ''): number {
  const rank = append(Number(isReliable), Math.floor((seenAt ?? 0) / 1000), 32);
  return appendHash(rank, hash(feed(EMPTY_HASH, tieBreaker), rest), 20);
}

/** Ranks a tweet's web links: a record's own list before what its text shows, then the most expanded, then the most. */
export function urlRank(isListed: boolean, urls: readonly string[], expanded: number): number {
  let rank = append(0, isListed, 1);
  rank = append(rank, expanded, 8);
  rank = append(rank, urls.length, 8);
  return appendHash(rank, urls.reduce(hash, EMPTY_HASH), 32);
}

/** Adds a cell to the hash of a record's own cells. */
export const cellHash = (state: number, value: string): number => hash(state, value);

/**
 * Ranks a record's attributes as the record itself is ranked. Records of the same content tie in that, so the lowest
 * bits of its hash give way to how many cells it fills, and to their hash.
 */
export function attributeRank(rankOfRecord: number, filled: number, state: number): number {
  const rank = append(Math.floor(rankOfRecord / POWERS_OF_TWO[20]), filled, 6);
  return appendHash(rank, state, 14);
}
