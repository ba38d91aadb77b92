import { TweetgraphError } from '../../model/errors';
import { storeError } from '../duckdb/failures';
import type { LakeBackend, OpenBackend } from './backend';
import { UnreadableFile } from './backend';
import { LakeTables } from './lake-tables';
import { checkContents, checkSizes } from './manifest';
import type { Snapshot } from './snapshot';
import { manifestsOf } from './snapshot';

/** A backend, and the tables of one snapshot in it. Closing the backend ends both. */
export interface OpenSnapshot {
  backend: LakeBackend;
  tables: LakeTables;
}

export async function openSnapshot(lake: string, snapshot: Snapshot, openBackend: OpenBackend): Promise<OpenSnapshot> {
  for (const part of snapshot.pending) await checkContents(lake, part);
  const backend = await openBackend(lake).catch((error: unknown) => {
    throw storeError(lake, error);
  });
  return { backend, tables: new LakeTables(backend, snapshot) };
}

/** What to report when a backend fails: a file that is gone or damaged if there is one, and otherwise its own error. */
export async function diagnose(lake: string, snapshot: Snapshot, error: unknown): Promise<unknown> {
  try {
    for (const manifest of manifestsOf(snapshot)) checkSizes(lake, manifest);
    // Reading all of a generation takes long, and is not worth it for a failure that is explained already.
    const isExplained = error instanceof TweetgraphError && !(error instanceof UnreadableFile);
    if (snapshot.merged && !isExplained) await checkContents(lake, snapshot.merged);
    return error;
  } catch (fault) {
    return fault;
  }
}
