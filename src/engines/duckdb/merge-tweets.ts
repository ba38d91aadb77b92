// Applies the rules for tweets to a DuckDB file, and rewrites only the rows that change.
import type { Disagreement } from '../../model/records/merge-attributes';
import { DELETED_RANK } from '../../model/records/ranks';
import { disagreementAmong } from '../sql/attribute-rules';
import {
  collidingIds,
  deletionsOfPosts,
  isGathered,
  mergedRivals,
  numberedRivals,
  repeatedLinksOf,
  winnersAmong,
} from '../sql/tweet-rules';
import type { Database } from './database';
import { DUCKDB } from './dialect';
import type { PartFiles } from './part-files';
import { TABLES } from './schema';

/** The `source` of a row that was in the store already. */
const STORED = -1;
const FIRST_SOURCE = `min(source) FILTER (collected OR (source = ${STORED} AND rank = ${DELETED_RANK})) AS firstSource`;

/** The merged tweets that differ from the stored ones. */
function changedTweets(columns: readonly string[]): string {
  const compared = ['rank', 'collected', ...columns.filter(isGathered)].filter((column) => column !== 'urls');
  const isSame = compared.map((column) => `old.${column} IS NOT DISTINCT FROM new.${column}`);
  return `
    FROM (${mergedRivals(DUCKDB, 'rivals', 'winners', columns)}) new
    ANTI JOIN (FROM rivals WHERE source = ${STORED}) old ON old.id = new.id AND ${isSame.join(' AND ')}`;
}

/** Merges the parts' tweets into the store. Gives, for each source, how many it is the first to collect. */
export async function mergeTweets(
  database: Database,
  parts: PartFiles,
  columns: readonly string[],
  onDisagreement?: (found: Disagreement) => void,
): Promise<number[]> {
  const stored = (await database.isEmpty('store.tweets')) ? undefined : 'store.tweets';
  await database.run(`
    CREATE TEMP TABLE colliding AS ${collidingIds(parts.rowsOf('tweets'), stored)};
    CREATE TEMP TABLE unnumbered AS
      FROM ${parts.rowsOf('tweets', { join: 'SEMI', table: 'colliding' })}
      UNION ALL BY NAME SELECT *, ${STORED} AS source FROM store.tweets SEMI JOIN colliding USING (id);
    CREATE TEMP TABLE rivals AS ${numberedRivals(DUCKDB, 'unnumbered', columns)};
    DROP TABLE unnumbered;
    CREATE TEMP TABLE winners AS ${winnersAmong(DUCKDB, 'rivals', columns, [FIRST_SOURCE])};
    CREATE TEMP TABLE merged AS ${changedTweets(columns)};
    DELETE FROM store.tweets WHERE id IN (SELECT id FROM merged);
    INSERT INTO store.tweets BY NAME
      SELECT * EXCLUDE (source) FROM ${parts.rowsOf('tweets', { join: 'ANTI', table: 'colliding' })}
      UNION ALL BY NAME FROM merged`);
  const repeats = await database.rows<{ source: number; duplicates: number }>(`
    SELECT source, sum(records) AS duplicates
    FROM (SELECT source, 1 AS records FROM rivals WHERE collected UNION ALL SELECT firstSource, -1 FROM winners)
    WHERE source > ${STORED} GROUP BY source`);
  const disagreement = columns.includes('attributes') && (await disagreementAmong(database, 'rivals'));
  if (disagreement) onDisagreement?.(disagreement);
  await database.dropTables('colliding', 'rivals', 'winners', 'merged');
  const kept = [...parts.collected];
  for (const { source, duplicates } of repeats) kept[source] -= duplicates;
  return kept;
}

export async function deletePostsOfDeletedAccounts(database: Database, columns: readonly string[]): Promise<void> {
  const types = Object.fromEntries(columns.map((column) => [column, TABLES.tweets[column]]));
  await database.run(`
    CREATE TEMP TABLE deletions AS ${deletionsOfPosts(DUCKDB, 'store.tweets', types)};
    DELETE FROM store.tweets WHERE id IN (SELECT id FROM deletions);
    DELETE FROM store.about WHERE tweet IN (SELECT id FROM deletions);
    INSERT INTO store.tweets BY NAME FROM deletions;
    DROP TABLE deletions`);
}

/** `ids` is SQL for the tweets to look at, where that need not be all. */
export async function findRepeatedLinks(database: Database, ids?: string): Promise<void> {
  const isAmong = (column: string): string => (ids === undefined ? 'true' : `${column} IN ${ids}`);
  await database.run(`DELETE FROM store.repeatedLinks WHERE ${isAmong('tweet')}`);
  if (await database.isEmpty('store.holders')) return;
  const tweets = `(FROM store.tweets WHERE ${isAmong('id')})`;
  await database.run(`INSERT INTO store.repeatedLinks ${repeatedLinksOf(DUCKDB, tweets)}`);
}
