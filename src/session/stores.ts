import type { Engine } from '../engines/engine';
import type { OpenBackend } from '../engines/lake/backend';
import { namesLake } from '../engines/lake/layout';
import { isServerUrl } from '../engines/server-url';
import type { SparkOptions, StoreOptions } from '../engines/store-options';
import { UsageError } from '../model/errors';
import type { RecordField } from '../model/records/fields';

const DEFAULT_STORE = 'tweetgraph.duckdb';

/** The store that is meant: the one named, or `TWEETGRAPH_DB`, or one in the current folder. */
export const storeNamed = (db: string | undefined): string => db || process.env.TWEETGRAPH_DB || DEFAULT_STORE;

/** The SQL engine that works for a lake. */
export async function lakeBackendFor(options: SparkOptions & { wait?: number }): Promise<OpenBackend> {
  const { spark } = options;
  if (spark === undefined) return (await import('../engines/lake/duckdb-backend')).DuckDbBackend.open;
  const { SparkBackend } = await import('../engines/spark/spark-backend');
  return (lake) => SparkBackend.open(lake, { ...options, spark });
}

/** Refuses options for Spark that would have no effect. `store` is left out if the input is files. */
export function checkSpark({ spark, sparkPath }: SparkOptions, store?: string): void {
  if (spark === undefined && sparkPath !== undefined)
    throw new UsageError("--spark-path is a cluster's name for the lake. Name that cluster with --spark, or drop it.");
  if (spark === undefined || (store !== undefined && namesLake(store))) return;
  throw new UsageError(
    '--spark answers for a lake. Make one with "tweetgraph import FILES --db FOLDER/", and give that --db.',
  );
}

/** Opens a DuckDB file, a lake or a Neo4j server, loading only the driver that it needs. */
export async function openStoreEngine(db: string, options: StoreOptions): Promise<Engine> {
  if (isServerUrl(db)) return (await import('../engines/neo4j/neo4j-engine')).Neo4jEngine.open(db, options);
  if (namesLake(db)) {
    const { LakeEngine } = await import('../engines/lake/lake-engine');
    return LakeEngine.open(db, options, await lakeBackendFor(options));
  }
  return (await import('../engines/duckdb/duckdb-engine')).DuckDbEngine.open(db, options);
}

/** The engine for files that are too large for the Graphology graph, and are forgotten after one command. */
export async function temporaryStore(fields?: readonly RecordField[]): Promise<Engine> {
  return (await import('../engines/duckdb/duckdb-engine')).DuckDbEngine.temporary(fields);
}
