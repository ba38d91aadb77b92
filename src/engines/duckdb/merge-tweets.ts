// The rules of the records' own `mergeTweets` and `resolveUsers`, for all the tweets of an import at once.
import { ADDRESS_PREFIX } from '../../model/records/deleted-accounts';
import type { Disagreement } from '../../model/records/merge-attributes';
import { EXTRA_GROUPS } from '../../model/records/merge-tweets';
import { DELETED_RANK } from '../../model/records/ranks';
import type { Database } from './database';
import { disagreementAmongRivals, MERGED_ATTRIBUTES } from './merge-attributes';
import type { PartFiles } from './part-files';

/** The `source` of a row that was in the store already. */
const STORED = -1;

function highestOf(group: readonly string[]): string[] {
  if (group.length === 1) return [`max(${group[0]}) AS ${group[0]}`];
  const highest = `max([${group.join(', ')}]) FILTER (${group[0]} IS NOT NULL)`;
  return group.map((column, place) => `(${highest})[${place + 1}] AS ${column}`);
}

/**
 * Makes `winners`, which says for each colliding id which rival is fullest and what the others add, and the table
 * `merged` of the tweets that this changes. The aggregates hold numbers and no long text, so they can spill to disk.
 */
function rankRivals(columns: readonly string[]): string {
  const groups = EXTRA_GROUPS.filter(([first]) => columns.includes(first));
  const hasUrls = columns.includes('urls');
  const hasAttributes = columns.includes('attributes');
  const measures = [
    'id',
    'arg_max(rival, rank) AS fullest',
    'bool_or(collected) AS collected',
    `min(source) FILTER (collected OR (source = ${STORED} AND rank = ${DELETED_RANK})) AS firstSource`,
    ...groups.flatMap(highestOf),
    ...(hasUrls ? ['arg_max(rival, urlRank) AS bestLinked'] : []),
  ];
  const bestUrls = 'LEFT JOIN (SELECT rival AS bestLinked, urls, urlRank FROM rivals) USING (bestLinked)';
  const gathered = [
    ...groups.flat(),
    ...(hasUrls ? ['urls', 'urlRank'] : []),
    ...(hasAttributes ? ['attributes', 'attributeRank'] : []),
  ];
  const allAttributes = hasAttributes ? `LEFT JOIN ${MERGED_ATTRIBUTES} USING (id)` : '';
  const replaced = [
    `w.collected AND rank < ${DELETED_RANK} AS collected`,
    ...gathered.map((column) => `CASE WHEN rank < ${DELETED_RANK} THEN w.${column} END AS ${column}`),
  ];
  const compared = ['rank', 'collected', ...gathered].filter((column) => column !== 'urls');
  const isSame = compared.map((column) => `old.${column} IS NOT DISTINCT FROM new.${column}`);
  return `
    CREATE TEMP TABLE winners AS SELECT ${measures.join(', ')} FROM rivals GROUP BY id;
    CREATE TEMP TABLE merged AS
      FROM (
        SELECT r.* EXCLUDE (source, rival) REPLACE (${replaced.join(', ')})
        FROM rivals r JOIN (FROM winners ${hasUrls ? bestUrls : ''} ${allAttributes}) w ON w.fullest = r.rival
      ) new
      ANTI JOIN (FROM rivals WHERE source = ${STORED}) old ON old.id = new.id AND ${isSame.join(' AND ')}`;
}

/** Merges the parts' tweets into the store. Gives, for each source, how many it is the first to collect. */
export async function mergeTweets(
  database: Database,
  parts: PartFiles,
  columns: readonly string[],
  onDisagreement?: (found: Disagreement) => void,
): Promise<number[]> {
  const incoming = parts.rowsOf('tweets');
  const known = (await database.isEmpty('store.tweets'))
    ? ''
    : `UNION SELECT id FROM store.tweets SEMI JOIN ${incoming} USING (id)`;
  // Most tweets come once, and pass straight through. Only the ids that collide are ranked.
  await database.run(`
    CREATE TEMP TABLE colliding AS SELECT id FROM ${incoming} GROUP BY id HAVING count(*) > 1 ${known};
    CREATE TEMP TABLE unnumbered AS
      FROM ${parts.rowsOf('tweets', { join: 'SEMI', table: 'colliding' })}
      UNION ALL BY NAME SELECT *, ${STORED} AS source FROM store.tweets SEMI JOIN colliding USING (id);
    CREATE TEMP TABLE rivals AS SELECT *, row_number() OVER () AS rival FROM unnumbered;
    DROP TABLE unnumbered;
    ${rankRivals(columns)};
    DELETE FROM store.tweets WHERE id IN (SELECT id FROM merged);
    INSERT INTO store.tweets BY NAME
      SELECT * EXCLUDE (source) FROM ${parts.rowsOf('tweets', { join: 'ANTI', table: 'colliding' })}
      UNION ALL BY NAME FROM merged`);
  const repeats = await database.rows<{ source: number; duplicates: number }>(`
    SELECT source, sum(records) AS duplicates
    FROM (SELECT source, 1 AS records FROM rivals WHERE collected UNION ALL SELECT firstSource, -1 FROM winners)
    WHERE source > ${STORED} GROUP BY source`);
  const disagreement = columns.includes('attributes') && (await disagreementAmongRivals(database));
  if (disagreement) onDisagreement?.(disagreement);
  await database.dropTables('colliding', 'rivals', 'winners', 'merged');
  const kept = [...parts.collected];
  for (const { source, duplicates } of repeats) kept[source] -= duplicates;
  return kept;
}

/** Deletes the posts of deleted accounts, whichever of the two was stored first. */
export async function deletePostsOfDeletedAccounts(database: Database, columns: readonly string[]): Promise<void> {
  const isRetweet = columns.includes('isRetweet') ? ', false AS isRetweet' : '';
  await database.run(`
    CREATE TEMP TABLE orphans AS
      SELECT id FROM store.tweets
      WHERE rank < ${DELETED_RANK} AND starts_with(id, '${ADDRESS_PREFIX}')
        AND '${ADDRESS_PREFIX}' || split_part(id, '/', 3) IN (SELECT id FROM store.tweets WHERE rank = ${DELETED_RANK});
    DELETE FROM store.tweets WHERE id IN (FROM orphans);
    DELETE FROM store.about WHERE tweet IN (FROM orphans);
    INSERT INTO store.tweets BY NAME SELECT id, false AS collected, ${DELETED_RANK} AS rank ${isRetweet} FROM orphans;
    DROP TABLE orphans`);
}

/**
 * A tweet may name one account twice, as by its id and by a bare handle. The link of the first kind counts, and the
 * others are listed. `ids` is SQL for the tweets to look at, where that need not be all.
 */
export async function findRepeatedLinks(database: Database, ids?: string): Promise<void> {
  const isAmong = (column: string): string => (ids === undefined ? 'true' : `${column} IN ${ids}`);
  await database.run(`DELETE FROM store.repeatedLinks WHERE ${isAmong('tweet')}`);
  if (await database.isEmpty('store.holders')) return;
  await database.run(`
    INSERT INTO store.repeatedLinks
    WITH ends AS (
      SELECT id, link."user" AS ref, link.kind AS kind, coalesce(h.key, link."user") AS account
      FROM (SELECT id, unnest(links) AS link FROM store.tweets WHERE len(links) > 1 AND ${isAmong('id')})
      LEFT JOIN store.holders h ON h.ref = link."user")
    SELECT id, ref, kind FROM ends
    SEMI JOIN (SELECT id, account FROM ends GROUP BY ALL HAVING count(*) > 1) USING (id, account)
    QUALIFY row_number() OVER (PARTITION BY id, account ORDER BY kind, ref) > 1`);
}
