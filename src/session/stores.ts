import type { Engine } from '../engines/engine';
import type { OpenBackend } from '../engines/lake/backend';
import { namesLake } from '../engines/lake/layout';
import { isServerUrl } from '../engines/server-url';
import type { StoreOptions } from '../engines/store-options';
import type { RecordField } from '../model/records/fields';

const DEFAULT_STORE = 'tweetgraph.duckdb';

/** The store that is meant: the one named, or `TWEETGRAPH_DB`, or one in the current folder. */
export const storeNamed = (db: string | undefined): string => db || process.env.TWEETGRAPH_DB || DEFAULT_STORE;

/** The SQL engine that works for a lake. */
export async function lakeBackendFor(_options: object): Promise<OpenBackend> {
  return (await import('../engines/lake/duckdb-backend')).DuckDbBackend.open;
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
