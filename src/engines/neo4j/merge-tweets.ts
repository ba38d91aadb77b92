import { nodeKey } from '../../../graph-schema/nodes';
import type { Disagreements } from '../../model/records/merge-attributes';
import {
  emptyTweet,
  EXTRA_GROUPS,
  hasBetterUrls,
  isFirstCollected,
  mergeTweets,
} from '../../model/records/merge-tweets';
import type { Batch, TweetRecord } from '../../model/records/records';
import type { Types } from './layout';
import { byKey, TWEET_TYPES } from './layout';
import type { PackedRow } from './rows';
import { packed, packing, propertiesFrom, unpacked } from './rows';
import type { Run } from './server';
import type { StoredTweet } from './stored-tweets';
import { recordOf, RETURN_TWEET } from './stored-tweets';

const typesOf = (names: readonly string[]): Types => Object.fromEntries(names.map((name) => [name, TWEET_TYPES[name]]));

const EXTRA_TYPES = typesOf(EXTRA_GROUPS.flat());
/** Enough of a stored tweet to tell what a new record adds to it. */
const HEAD_TYPES = { ...typesOf(['id', 'rank', 'urlRank', 'attributeRank', 'collected']), ...EXTRA_TYPES };

const MATCH_IDS = `UNWIND $ids AS id MATCH ${byKey('t', '$prefix + id')}`;
const PREFIX = { prefix: nodeKey('Tweet', '') };

export interface MergedTweets {
  created: TweetRecord[];
  replaced: TweetRecord[];
  /** For each source, how many tweets it is the first to collect. */
  kept: number[];
}

/** Merges records with what is stored. Higher counters are written here, and tweets to be written whole are given. */
export async function mergeWithStored(
  run: Run,
  batches: readonly Batch[],
  disagreements?: Disagreements,
): Promise<MergedTweets> {
  const result: MergedTweets = { created: [], replaced: [], kept: [] };
  const ids = [...new Set(batches.flatMap(({ tweets }) => tweets.map(({ id }) => id)))];
  if (ids.length === 0) return result;
  const [{ heads }] = await run<{ heads: PackedRow[] }>(
    `${MATCH_IDS} RETURN collect(${packing(HEAD_TYPES, 't')}) AS heads`,
    { ids, ...PREFIX },
  );
  // A tweet that others only refer to has no rank, and any record outranks it.
  const records = heads.map((head): TweetRecord => ({ ...emptyTweet('', -1), ...propertiesFrom(HEAD_TYPES, head) }));
  const stored = new Map(records.map((record) => [record.id, record]));

  const merged = new Map(stored);
  const incoming = new Map<string, TweetRecord>();
  for (const { source, tweets } of batches) {
    for (const tweet of tweets) {
      const known = merged.get(tweet.id);
      if (isFirstCollected(known, tweet)) result.kept[source] = (result.kept[source] ?? 0) + 1;
      disagreements?.compare(known, tweet);
      merged.set(tweet.id, mergeTweets(known, tweet));
      if (stored.has(tweet.id)) incoming.set(tweet.id, mergeTweets(incoming.get(tweet.id), tweet));
    }
  }

  const raised: PackedRow[] = [];
  /** Tweets that keep their stored content, web links or attributes, and may gain something else. */
  const mixed: string[] = [];
  for (const [id, tweet] of merged) {
    const before = stored.get(id);
    if (!before) result.created.push(tweet);
    else if (tweet.rank !== before.rank && (before.urlRank ?? before.attributeRank) === undefined)
      result.replaced.push(tweet);
    else if (incoming.get(id)?.attributes) mixed.push(id);
    else if (tweet.rank !== before.rank || tweet.collected !== before.collected || hasBetterUrls(tweet, before))
      mixed.push(id);
    else if (tweet !== before) raised.push([nodeKey('Tweet', id), ...packed(EXTRA_TYPES, tweet)]);
  }
  if (raised.length > 0) {
    await run(`UNWIND $rows AS row MATCH ${byKey('t', 'row[0]')} SET t += {${unpacked(EXTRA_TYPES, 1)}}`, {
      rows: raised,
    });
  }
  if (mixed.length > 0) {
    for (const row of await run<StoredTweet>(MATCH_IDS + RETURN_TWEET, { ids: mixed, ...PREFIX })) {
      const whole = recordOf(row);
      const other = incoming.get(whole.id) as TweetRecord;
      const tweet = mergeTweets(whole, other);
      disagreements?.compare(whole, other);
      if (tweet !== whole) result.replaced.push(tweet);
    }
  }
  return result;
}
