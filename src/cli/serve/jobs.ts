// What the server and its worker processes say to each other.
import type { Failure } from './http-error';

/** One state of the collection. */
export interface Snapshot {
  /** What a worker opens: a DuckDB file of the server's own, a Neo4j URL, or files that no store can hold. */
  open: { db?: string; files?: readonly string[] };
  /** Changes when the collection does. */
  version: string;
  /** Those from reading the files, which every answer repeats. */
  warnings: readonly string[];
}

export interface Job {
  /** A question of the catalog, or one of the page's look-ups. */
  kind: 'question' | 'look-up';
  name: string;
  options: Record<string, unknown>;
  snapshot: Snapshot;
}

export type JobResult = { json: string } | { failure: Failure };
