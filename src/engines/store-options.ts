import { TweetgraphError } from '../model/errors';

export interface SparkOptions {
  /** The URL of a Spark Connect server, such as `sc://host:15002`. Its cluster then does the work for a lake. */
  spark?: string;
  /** The cluster's name for the lake's folder, if it has another, such as `hdfs:///data/lake`. */
  sparkPath?: string;
  /** Hears how many of the tasks that the cluster has planned so far are done. */
  onTasks?: (done: number, planned: number) => void;
}

export interface StoreOptions extends SparkOptions {
  /** A store is created when it is first opened for writing. */
  access: 'read' | 'write';
  /** How many seconds to wait for a store that another program holds. */
  wait?: number;
  /** Hears of a delay, such as that wait. */
  onNotice?: (message: string) => void;
}

export const DEFAULT_WAIT_SECONDS = 30;

/** Another program held the store for the whole wait. */
export class StoreBusy extends TweetgraphError {}

export const newerFormatMessage = (store: string, found: number, known: number): string =>
  `${store} has format version ${found}, and this tweetgraph reads up to ${known}. Upgrade tweetgraph. The store was left untouched.`;
