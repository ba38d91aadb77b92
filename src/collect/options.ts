import type { Readable } from 'node:stream';
import { UsageError } from '../model/errors';
import type { Several } from '../model/options';
import type { ReadOptions } from '../ingest/reading';
import { typedDuration } from '../model/time/duration';
import { typedTime } from '../model/time/typed-time';
import { UTC } from '../model/time/zone';
import type { Spike } from './live/spike-watch';
import type { Trends } from './live/trends';

export interface CollectStatus extends Trends {
  /** Tweets that have come, duplicates included. */
  received: number;
  /** Tweets that were new to the store, and are in it now. */
  kept: number;
}

export interface CollectOptions extends Pick<ReadOptions, 'inputTz' | 'dateOrder' | 'columns'> {
  /** A DuckDB file, which is created if need be, or a Neo4j URL. By default `TWEETGRAPH_DB`, or else `tweetgraph.duckdb`. */
  db?: string;
  /** Keeps only the tweets with one of these words, phrases or hashtags. `trackFile` and `topic` add to them. */
  track?: Several;
  trackFile?: string;
  topic?: Several;
  /** Stop after this many tweets. For X, the default is 1,000. */
  max?: number;
  /** Stop after this long, as in `2h`. */
  for?: string;
  /** A file to which the untouched records are added. */
  raw?: string;
  /** A folder in which hourly Parquet files are kept up to date. */
  parquet?: string;

  /** X: the search. */
  query?: string;
  /** Mastodon: the hashtags whose timelines are read. */
  hashtag?: Several;
  /** Bluesky: the handles or DIDs of accounts whose past posts are read, in place of the stream. */
  author?: Several;
  /** Bluesky: false leaves out the look-up of handles, names and followers. */
  profiles?: boolean;
  /** Bluesky: where profiles are looked up. A stream that is not Bluesky's own needs it for that. */
  profilesEndpoint?: string;
  /** X and Mastodon: how often to ask. By default, `2m` and `1m`. */
  every?: string;
  /** X, Bluesky and Mastodon: leave out what is older than a time, a length of time such as `10m`, or `now`. */
  since?: string;
  /** X and Bluesky: another URL for the service. Mastodon: the server, or several. */
  endpoint?: Several;
  /** X and Mastodon: stop once caught up. Socket: stop when the server closes the connection. */
  once?: boolean;
  host?: string;
  port?: number;
  /** What `-` reads. By default, standard input. */
  input?: Readable;

  /** Stops the collection. What has been received is stored first, however long another program holds the store. */
  signal?: AbortSignal;
  /** Ends that wait. What is not stored yet goes to a file, which the error names. */
  giveUp?: AbortSignal;
  /** Hears of connections, delays and the reason for stopping. */
  onNotice?: (message: string) => void;
  /** Called every second. */
  onStatus?: (status: CollectStatus) => void;
  onSpike?: (spike: Spike) => void;
}

/** The options as a source gets them: with all the keywords, `since` as a time, and one endpoint. */
export type SourceOptions = Omit<CollectOptions, 'since' | 'endpoint'> & {
  keywords: readonly string[];
  since?: number;
  endpoint?: string;
};

export function sinceOf(since: string | undefined): number | undefined {
  if (since === undefined) return undefined;
  if (since === 'now') return Date.now();
  const time = /^[\d.]+\s*[a-z]+$/i.test(since)
    ? Date.now() - typedDuration(since, '--since')
    : typedTime(since, UTC, '--since');
  if (time > Date.now()) throw new UsageError(`--since "${since}" is in the future. A time without a zone is UTC.`);
  return time;
}
