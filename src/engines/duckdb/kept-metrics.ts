import type { KeptMetrics } from '../engine';
import type { Database } from './database';
import { openWritableStore } from './open-store';

/** Changes with every import. */
export async function revisionOf(database: Database): Promise<string> {
  const [{ revision }] = await database.rows<{ revision: string }>('FROM store.tweetgraph');
  return revision;
}

export async function readMetrics(database: Database, keys?: readonly string[]): Promise<KeptMetrics | undefined> {
  if (await database.isEmpty('store.metrics')) return undefined;
  const [kept] = await database.rows<KeptMetrics>(
    `SELECT coalesce(list(key), []) AS keys, coalesce(list(pagerank), []) AS pagerank, coalesce(list(community), []) AS community
     FROM store.metrics ${keys ? 'WHERE key IN (SELECT unnest($keys))' : ''}`,
    keys && { keys },
  );
  return kept;
}

/** Keeps metrics that were worked out at a revision, unless the store has changed since or cannot be written now. */
export async function writeMetrics(file: string, revision: string, metrics: KeptMetrics): Promise<void> {
  const store = await openWritableStore(file);
  if (!store) return;
  try {
    const { database } = store;
    if ((await revisionOf(database)) !== revision || !(await database.isEmpty('store.metrics'))) return;
    await database.run(
      `INSERT INTO store.metrics SELECT unnest(kept.keys), unnest(kept.pagerank), unnest(kept.community)
       FROM (SELECT from_json($metrics, '{"keys": ["VARCHAR"], "pagerank": ["DOUBLE"], "community": ["INTEGER"]}') AS kept)`,
      { metrics: JSON.stringify(metrics) },
    );
  } catch {
    // The answer is given already, and the next question works the metrics out again.
  } finally {
    store.close();
  }
}
