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

/** What makes one record of a tweet fuller than another. */
interface Fullness {
  hasTime: boolean;
  hasAuthor: boolean;
  hasAuthorId: boolean;
  hasLanguage: boolean;
  textLength: number | undefined;
  isTextWhole: boolean;
  /** Hashtags, links, and the tweets that it refers to. */
  items: number;
}

export function hashedContentRank(fullness: Fullness, state: number): number {
  let rank = append(0, fullness.hasTime, 1);
  rank = append(rank, fullness.hasAuthor, 1);
  rank = append(rank, fullness.textLength !== undefined, 1);
  rank = append(rank, fullness.items, 8);
  rank = append(rank, fullness.isTextWhole, 1);
  rank = append(rank, fullness.hasAuthorId, 1);
  rank = append(rank, fullness.textLength ?? 0, 12);
  // The language is no part of the content, but it decides the content's sentiment.
  rank = append(rank, fullness.hasLanguage, 1);
  return appendHash(rank, state, 26);
}

export function contentRank(content: TweetContent & { lang?: string }): number {
  const { text, createdAt, author, hashtags, links, retweetOf, replyTo, quoteOf, lang } = content;
  const references = Number(!!retweetOf) + Number(!!replyTo) + Number(!!quoteOf);
  let state = feedTime(hash(hash(EMPTY_HASH, text), author), createdAt);
  for (const part of [retweetOf, replyTo, quoteOf, lang]) state = feed(feed(state, ' '), part ?? 'undefined');
  state = endValue(state);
  for (const tag of hashtags) state = hash(state, tag);
  for (const link of links) state = hash(hash(state, link.user), link.kind);
  const fullness = {
    hasTime: createdAt !== undefined,
    hasAuthor: author !== undefined,
    hasAuthorId: author !== undefined && !isHandleRef(author),
    hasLanguage: lang !== undefined,
    textLength: text?.length,
    isTextWhole: text !== undefined && !text.includes('…'),
    items: hashtags.length + links.length + references,
  };
  return hashedContentRank(fullness, state);
}

/** An edited version outranks every unedited one, whose ranks take 52 bits, and the latest edit wins. */
export function editedRank(editedAt: number, rankOfContent: number): number {
  const TIME_BITS = 42;
  // The highest time is left free, so that no edit reaches the rank of a deletion.
  const time = Math.max(0, Math.min(Math.round(editedAt), 2 ** TIME_BITS - 2));
  return append(2 ** TIME_BITS + time, rankOfContent % 2 ** 10, 10);
}

/** Ranks what was seen of an account: a reliable record first, then the latest. */
export function hashedAccountRank(isReliable: boolean, seenAt: number | undefined, state: number): number {
  const rank = append(Number(isReliable), Math.floor((seenAt ?? 0) / 1000), 32);
  return appendHash(rank, state, 20);
}

/** The same, with the text that breaks ties. `rest` continues it. */
export const accountRank = (isReliable: boolean, seenAt: number | undefined, tieBreaker: string, rest = ''): number =>
  hashedAccountRank(isReliable, seenAt, hash(feed(EMPTY_HASH, tieBreaker), rest));

/** Ranks a tweet's web links: a record's own list before what its text shows, then the most expanded, then the most. */
export function urlRank(isListed: boolean, urls: readonly string[], expanded: number): number {
  let rank = append(0, isListed, 1);
  rank = append(rank, expanded, 8);
  rank = append(rank, urls.length, 8);
  return appendHash(rank, urls.reduce(hash, EMPTY_HASH), 32);
}
