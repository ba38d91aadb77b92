// What an import reports. It looks at the rest of the lake for this alone: the part is the same whatever it finds.
import path from 'node:path';
import type { Disagreement } from '../../model/records/merge-attributes';
import { DELETED_RANK } from '../../model/records/ranks';
import type { PartTable } from '../../model/records/records';
import type { Database } from '../duckdb/database';
import { readParquet } from '../duckdb/file-sql';
import { hashSlices } from '../duckdb/slices';
import { disagreementAmong } from '../sql/attribute-rules';
import { collidingIds } from '../sql/tweet-rules';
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

interface NewTweets {
  source: number;
  tweets: number;
}

/** Some 20 million short tweets. */
const FILES_TO_A_SLICE = 48;

const tweetsIn = (files: readonly string[], slice: string): string =>
  `(SELECT id, collected, rank, attributes, attributeRank FROM ${readParquet(files)} WHERE ${slice})`;

function countNew(database: Database, files: readonly string[], slice: string, stored?: string): Promise<NewTweets[]> {
  const firsts = `(SELECT id, min(source) AS source FROM ${readParquet(files)} WHERE collected AND ${slice} GROUP BY id)`;
  const unknown = stored ? `ANTI JOIN (FROM ${stored} WHERE collected OR rank = ${DELETED_RANK}) USING (id)` : '';
  return database.rows<NewTweets>(`SELECT source, count(*) AS tweets FROM ${firsts} ${unknown} GROUP BY source`);
}

function findDisagreement(database: Database, incoming: string, stored?: string): Promise<Disagreement | undefined> {
  const records = stored ? `(FROM ${incoming} UNION ALL FROM ${stored})` : incoming;
  return disagreementAmong(database, `(FROM ${records} SEMI JOIN (${collidingIds(incoming, stored)}) USING (id))`);
}

/** A slice of the ids at a time, so that an import of any size can end. */
async function newsIn(
  database: Database,
  files: readonly string[],
  storedFiles: readonly string[],
  hasAttributes: boolean,
): Promise<News> {
  const kept: number[] = [];
  const disagreements: Disagreement[] = [];
  const slices = hashSlices(Math.ceil(files.length / FILES_TO_A_SLICE)).map((slice) => slice('id'));
  for (const slice of slices) {
    const stored = storedFiles.length > 0 ? tweetsIn(storedFiles, slice) : undefined;
    for (const { source, tweets } of await countNew(database, files, slice, stored)) {
      kept[source] = (kept[source] ?? 0) + tweets;
    }
    const found = hasAttributes && (await findDisagreement(database, tweetsIn(files, slice), stored));
    if (found) disagreements.push(found);
  }
  if (disagreements.length === 0) return { kept };
  const tweets = disagreements.reduce((sum, found) => sum + found.tweets, 0);
  const names = new Set(disagreements.flatMap((found) => found.names));
  return { kept, disagreement: { tweets, names: [...names].sort() } };
}

/** Compares a part that is being written with the imports that have finished. */
export async function compareWithLake(database: Database, lake: string, draft: readonly DraftFile[]): Promise<News> {
  const files = draft.filter(({ table }) => table === 'tweets').map(({ file }) => file);
  if (files.length === 0) return { kept: [] };
  const manifests = manifestsOf(takeSnapshot(lake));
  const storedFiles = pathsOf(manifests, 'tweets').map((file) => path.resolve(lake, file));
  const hasAttributes = draft.some(({ table }) => table === 'attributeNames');
  try {
    return await newsIn(database, files, storedFiles, hasAttributes);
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
