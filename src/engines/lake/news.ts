// What an import reports. It looks at the rest of the lake for this alone: the part is the same whatever it finds.
import path from 'node:path';
import type { Disagreement } from '../../model/records/merge-attributes';
import { DELETED_RANK } from '../../model/records/ranks';
import type { PartTable } from '../../model/records/records';
import type { Database } from '../duckdb/database';
import { readParquet } from '../duckdb/file-sql';
import { disagreementAmong } from '../sql/attribute-rules';
import { collidingIds, sharingHash } from '../sql/tweet-rules';
import { checkContents, pathsOf, Superseded } from './manifest';
import { manifestsOf, takeSnapshot } from './snapshot';

export interface DraftFile {
  table: PartTable;
  file: string;
}

export interface News {
  /** For each source, how many of its tweets were not collected before. */
  kept: number[];
  disagreement?: Disagreement;
}

const tweetsIn = (files: readonly string[]): string =>
  `(SELECT id, collected, rank, attributes, attributeRank FROM ${readParquet(files)})`;

async function countNew(database: Database, files: readonly string[], stored?: string): Promise<number[]> {
  const collected = `(SELECT id, source FROM ${readParquet(files)} WHERE collected)`;
  const unknown = stored ? `ANTI JOIN (FROM ${stored} WHERE collected OR rank = ${DELETED_RANK}) USING (id)` : '';
  // Grouped by the ids as text, 100 million tweets would fill the memory, and the import would be lost at its end.
  const firsts = `(SELECT min(source) AS source FROM ${collected} ${unknown} GROUP BY md5_number(id))`;
  const counts = await database.rows<{ source: number; tweets: number }>(
    `SELECT source, count(*) AS tweets FROM ${firsts} GROUP BY source`,
  );
  const kept: number[] = [];
  for (const { source, tweets } of counts) kept[source] = tweets;
  return kept;
}

function findDisagreement(database: Database, incoming: string, stored?: string): Promise<Disagreement | undefined> {
  const records = stored ? `(FROM ${incoming} UNION ALL FROM ${stored})` : incoming;
  const colliding = collidingIds(incoming, stored, sharingHash(incoming));
  return disagreementAmong(database, `(FROM ${records} SEMI JOIN (${colliding}) USING (id))`);
}

/** Compares a part that is being written with the imports that have finished. */
export async function compareWithLake(database: Database, lake: string, draft: readonly DraftFile[]): Promise<News> {
  const files = draft.filter(({ table }) => table === 'tweets').map(({ file }) => file);
  if (files.length === 0) return { kept: [] };
  const manifests = manifestsOf(takeSnapshot(lake));
  const storedFiles = pathsOf(manifests, 'tweets').map((file) => path.resolve(lake, file));
  const stored = storedFiles.length > 0 ? tweetsIn(storedFiles) : undefined;
  try {
    const kept = await countNew(database, files, stored);
    if (!draft.some(({ table }) => table === 'attributeNames')) return { kept };
    return { kept, disagreement: await findDisagreement(database, tweetsIn(files), stored) };
  } catch (error) {
    try {
      for (const manifest of manifests) await checkContents(lake, manifest);
    } catch (fault) {
      if (fault instanceof Superseded) return compareWithLake(database, lake, draft);
      throw fault;
    }
    throw error;
  }
}
