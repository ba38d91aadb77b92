import { compareText } from '../text/order';
import { areSameAttributes, mergeAttributes } from './merge-attributes';
import { DELETED_RANK } from './ranks';
import type { TweetExtras, TweetRecord } from './records';

/** Each group is taken together from the record where it is highest: a latitude never meets another's longitude. */
export const EXTRA_GROUPS: readonly (readonly (keyof TweetExtras)[])[] = [
  ['lang'],
  ['lat', 'lon'],
  ['placeLat', 'placeLon', 'placeKm'],
  ['country'],
  ['likes'],
  ['retweets'],
  ['impressions'],
];

function isHigher(a: TweetExtras, b: TweetExtras, group: readonly (keyof TweetExtras)[]): boolean {
  for (const field of group) {
    const x = a[field];
    const y = b[field];
    if (x === y) continue;
    if (x === undefined || y === undefined) return y === undefined;
    return typeof x === 'number' ? x > Number(y) : compareText(x, String(y)) > 0;
  }
  return false;
}

export const hasBetterUrls = (a: TweetRecord, b: TweetRecord): boolean => (a.urlRank ?? -1) > (b.urlRank ?? -1);

/** Merges two records of one tweet. Returns `known` itself when `other` adds nothing. */
export function mergeTweets(known: TweetRecord | undefined, other: TweetRecord): TweetRecord {
  if (!known) return other;
  const [fuller, lesser] = other.rank > known.rank ? [other, known] : [known, other];
  if (fuller.rank === DELETED_RANK) return fuller;
  let merged = lesser.collected && !fuller.collected ? { ...fuller, collected: true } : fuller;
  for (const group of EXTRA_GROUPS) {
    if (!isHigher(lesser, fuller, group)) continue;
    merged = { ...merged, ...Object.fromEntries(group.map((field) => [field, lesser[field]])) };
  }
  if (hasBetterUrls(lesser, fuller)) merged = { ...merged, urls: lesser.urls, urlRank: lesser.urlRank };
  const attributes = lesser.attributes && mergeAttributes(fuller, lesser);
  if (attributes && !areSameAttributes(attributes, fuller)) merged = { ...merged, ...attributes };
  return merged;
}

/** Whether a record is the first to collect its tweet, and so is kept and no duplicate. */
export const isFirstCollected = (known: TweetRecord | undefined, other: TweetRecord): boolean =>
  other.collected && !known?.collected && known?.rank !== DELETED_RANK;

/** A tweet known only by its id. */
export const emptyTweet = (id: string, rank = 0): TweetRecord => ({
  id,
  collected: false,
  rank,
  hashtags: [],
  links: [],
  isRetweet: false,
});
