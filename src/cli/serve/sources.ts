// Where the server's tweets come from.
import fs from 'node:fs';
import path from 'node:path';
import v8 from 'node:v8';
import type { Engine } from '../../engines/engine';
import { STORE_NODE } from '../../engines/neo4j/layout';
import { isServerUrl } from '../../engines/server-url';
import { isDuckDbFile, realPathOf } from '../../engines/store-file';
import { DEFAULT_WAIT_SECONDS } from '../../engines/store-options';
import { fileError } from '../../model/errors';
import { SECOND } from '../../model/time/units';
import { isStoreFile } from '../../session/load';
import type { OpenOptions } from '../../session/session';
import { Session } from '../../session/session';
import { openStoreEngine, storeNamed } from '../../session/stores';
import type { Snapshot } from './jobs';
import { StoreCopies } from './store-copies';

/** How long a request waits for a writer to pause, before it is answered from the last copy of the store. */
const PATIENCE_MS = SECOND;
/** Every transaction that writes to a Neo4j store sets this time. */
const LAST_WRITE = `MATCH (store:${STORE_NODE.label}) RETURN toString(store.writtenAt) AS writtenAt`;

export interface Source {
  /** Whether the collection can change while it is served. */
  isLive: boolean;
  /** Its snapshots are no copies, so an earlier one reads the store as it is now. */
  changesInPlace?: boolean;
  current(): Promise<Snapshot>;
  /** Frees what older snapshots hold, apart from those still in use. */
  tidy?(inUse: readonly Snapshot[]): void;
  close?(): Promise<void>;
}

async function duckDbSource(
  store: string,
  folder: string,
  { wait = DEFAULT_WAIT_SECONDS }: OpenOptions,
): Promise<Source> {
  const copies = new StoreCopies(realPathOf(store), folder);
  const first = await copies.current(wait * SECOND);
  try {
    await (await openStoreEngine(first, { access: 'read' })).close();
  } catch (error) {
    if (error instanceof Error) error.message = error.message.replaceAll(first, store);
    throw error;
  }
  return {
    isLive: true,
    async current() {
      const db = await copies.current(PATIENCE_MS);
      return { path: db, version: path.basename(db), warnings: [] };
    },
    tidy: (inUse) => copies.removeUnused(inUse.map((snapshot) => snapshot.path)),
  };
}

/** Readers keep no writer of Neo4j waiting, so workers ask the server itself. */
function neo4jSource(db: string, engine: Engine): Source {
  return {
    isLive: true,
    changesInPlace: true,
    async current() {
      const { rows } = await engine.query!(LAST_WRITE);
      return { path: db, version: String(rows.at(0)?.writtenAt), warnings: [] };
    },
    close: () => engine.close(),
  };
}

/** A lake's files never change, so a worker that has opened it keeps seeing one state of it. */
async function lakeSource(db: string, { spark, sparkPath }: OpenOptions): Promise<Source> {
  const { revisionOf } = await import('../../engines/lake/snapshot');
  return {
    isLive: true,
    changesInPlace: true,
    current: async () => ({ path: db, cluster: { spark, sparkPath }, version: revisionOf(db), warnings: [] }),
  };
}

/** Files are read once, into a store or a saved network that every worker can open. */
async function fileSource(folder: string, options: OpenOptions): Promise<Source> {
  const file = path.join(folder, 'files');
  const newStore = (): Promise<Engine> => openStoreEngine(file, { access: 'write' });
  const session = await Session.open({ ...options, engine: 'duckdb' }, 0, newStore);
  const { edgeList } = session.engine;
  await session.close();
  if (edgeList) {
    await fs.promises.writeFile(file, v8.serialize(edgeList)).catch((error: unknown) => {
      throw fileError('write', file, error);
    });
  }
  const snapshot = { path: file, isNetwork: edgeList !== undefined, version: 'files', warnings: session.warnings };
  return { isLive: false, current: async () => snapshot };
}

/** Opens the files or the store that the flags name. `folder` is for the server's own copies. */
export async function openSource(options: OpenOptions, folder: string): Promise<Source> {
  const { files = [], db } = options;
  const isOneStore = files.length === 0 || (files.length === 1 && isStoreFile(files[0]));
  if (!isOneStore) return fileSource(folder, options);
  const store = files.at(0) ?? storeNamed(db);
  const isSlip =
    (files.length > 0 && db !== undefined) || (options.nodeTable ?? options.spark ?? options.sparkPath) !== undefined;
  if (!isSlip && !isServerUrl(store) && isDuckDbFile(store)) return duckDbSource(store, folder, options);
  // What is left is Neo4j, a lake, or a slip, which the session words as it does for every command.
  const session = await Session.open(options);
  if (isServerUrl(store)) return neo4jSource(store, session.engine);
  await session.close();
  return lakeSource(store, options);
}
