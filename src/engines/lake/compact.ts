// Merges a lake's parts into a new generation. Any number of these may run at once, beside imports and questions.
import fs from 'node:fs';
import path from 'node:path';
import { codeOf, fileError } from '../../model/errors';
import { removeTemporary } from '../../model/temporary-files';
import type { OpenBackend } from './backend';
import { checkLake, MERGED, newDraft } from './layout';
import type { Counts } from './manifest';
import { checkContents, seal, Superseded } from './manifest';
import type { OpenSnapshot } from './open-snapshot';
import { diagnose, openSnapshot } from './open-snapshot';
import { MERGED_TABLES, TWEET_PARTITIONS, tweetsForFiles } from './schema';
import type { Snapshot } from './snapshot';
import { checkpointsOf, fixturesOf, folderOfGeneration, generationsOf, takeSnapshot } from './snapshot';
import { linkLatest, removeSuperseded } from './tidy';

export interface CompactOptions {
  /** For how many milliseconds what a generation replaces is kept, for the questions that are reading it. */
  grace: number;
  /** Hears of each table as its turn comes. */
  onTable?: (table: string) => void;
}

/** The counts are those of the highest generation. */
export interface Compaction extends Counts {
  /** How many parts this run merged. */
  parts: number;
  /** That generation's folder, or null if nothing was ever imported. */
  folder: string | null;
  /** The size of the replaced files that are still kept. */
  replacedBytes: number;
}

async function writeTables({ backend, tables }: OpenSnapshot, folder: string, options: CompactOptions): Promise<void> {
  for (const name of MERGED_TABLES) {
    options.onTable?.(name);
    const table = tables.dialect.table(name);
    await tables.defineFor(table);
    if (name === 'tweets')
      await backend.writeParquet(tweetsForFiles(tables.dialect, table), `${folder}/${name}`, TWEET_PARTITIONS);
    else await backend.writeParquet(`SELECT * FROM ${table}`, `${folder}/${name}`, []);
  }
}

async function countsOf({ tables }: OpenSnapshot): Promise<Counts> {
  const { dialect } = tables;
  const [counts] = await tables.rows<Counts>(`
    SELECT (SELECT count(*) FROM ${dialect.table('tweets')} WHERE collected) AS tweets,
      (SELECT count(*) FROM ${dialect.table('users')}) AS users`);
  return counts;
}

/** Tells whether its generation took the next number. A rename never replaces a folder that has files, so only one can. */
async function writeGeneration(
  lake: string,
  snapshot: Snapshot,
  options: CompactOptions,
  openBackend: OpenBackend,
): Promise<boolean> {
  const { generation, merged, pending } = snapshot;
  const place = path.join(lake, folderOfGeneration(generation + 1));
  const draft = newDraft(lake);
  try {
    fs.mkdirSync(draft);
    // Damage must not be copied into files with new checksums.
    if (merged) await checkContents(lake, merged);
    const folder = path.relative(lake, draft).replaceAll(path.sep, '/');
    const opened = await openSnapshot(lake, snapshot, openBackend);
    const counts = await writeTables(opened, folder, options)
      .then(() => countsOf(opened))
      .catch(async (error: unknown) => {
        throw await diagnose(lake, snapshot, error);
      })
      .finally(() => opened.backend.close());
    const stillThere = (merged?.parts ?? []).filter((part) => fs.existsSync(path.join(lake, part)));
    await seal(draft, {
      counts,
      fixtures: fixturesOf(snapshot),
      checkpoints: Object.fromEntries(checkpointsOf(snapshot)),
      parts: [...stillThere, ...pending.map((part) => part.folder)],
    });
    fs.mkdirSync(path.join(lake, MERGED), { recursive: true });
    fs.renameSync(draft, place);
    return true;
  } catch (error) {
    const hasLost = error instanceof Superseded || codeOf(error) !== undefined;
    if (hasLost && generationsOf(lake)[0] > generation) return false;
    throw error;
  } finally {
    removeTemporary(draft);
  }
}

/** Merges every part that was in the lake when it started, unless another run does so first. */
export async function compactLake(
  lake: string,
  options: CompactOptions,
  openBackend: OpenBackend,
): Promise<Compaction> {
  checkLake(lake, 'read');
  try {
    let snapshot = takeSnapshot(lake);
    const wanted = new Set(snapshot.pending.map(({ folder }) => folder));
    let parts = 0;
    while (snapshot.pending.some(({ folder }) => wanted.has(folder))) {
      if (await writeGeneration(lake, snapshot, options, openBackend)) parts += snapshot.pending.length;
      snapshot = takeSnapshot(lake);
    }
    const { merged } = snapshot;
    if (!merged) return { parts, tweets: 0, users: 0, folder: null, replacedBytes: 0 };
    linkLatest(lake);
    const replacedBytes = removeSuperseded(lake, options.grace);
    return { parts, ...merged.counts!, folder: path.join(lake, merged.folder), replacedBytes };
  } catch (error) {
    throw fileError('write', lake, error);
  }
}
