import { TweetgraphError } from '../model/errors';

export interface StoreOptions {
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
