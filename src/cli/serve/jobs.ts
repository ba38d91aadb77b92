// What the server and its worker processes say to each other.
import type { SparkOptions } from '../../engines/store-options';
import type { Failure } from './http-error';

/** One state of the collection. */
export interface Snapshot {
  /** A DuckDB file of the server's own, a Neo4j URL, or the file in which a network is kept. */
  path: string;
  isNetwork?: boolean;
  cluster?: Pick<SparkOptions, 'spark' | 'sparkPath'>;
  /** Changes when the collection does. */
  version: string;
  /** Those from reading the files, which every answer repeats. */
  warnings: readonly string[];
}

export interface Job {
  /** A question of the catalog or, with `lookUp`, one of the page's look-ups. */
  name: string;
  options: object;
  /** `options.groups` came from the flags of `serve`, and so may name a file. */
  hasOwnGroups?: boolean;
  lookUp?: { fields: object; command: string };
  snapshot: Snapshot;
}

export type JobResult = { json: string } | { failure: Failure };
