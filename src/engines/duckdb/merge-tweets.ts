// The rules of `mergeTweets` and `resolveUsers`, in SQL, a slice at a time.
import { EXTRA_GROUPS } from '../../model/records/merge-tweets';
import { DELETED_RANK } from '../../model/records/ranks';
import type { Database } from './database';
import { STATED_TWEETS, TWEET_COLUMNS } from './schema';
import { SLICE, spooled } from './spool';

/** The `source` of a row that was in the store already. */
const STORED = -1;

const EXTRAS = EXTRA_GROUPS.flat();

const HIGHEST_EXTRAS = EXTRA_GROUPS.flatMap((group) =>
  group.length === 1
    ? `max(${group[0]}) AS ${group[0]}`
    : group.map((field, i) => `(max([${group.join(', ')}]) FILTER (${group[0]} IS NOT NULL))[${i + 1}] AS ${field}`),
);

const INSERT_SETTLED = `
  INSERT INTO store.tweets BY NAME
  WITH ends AS (
    SELECT id, coalesce(h.key, link."user") AS "user", min(link.kind) AS kind, bool_or(h.key IS NOT NULL) AS isHeld
    FROM (SELECT id, unnest(links) AS link FROM settled WHERE EXISTS (FROM store.holders))
    LEFT JOIN store.holders h ON h.ref = link."user"
    GROUP BY ALL
  ), resolved AS (
    SELECT id, list({'user': "user", 'kind': kind}) AS links FROM ends GROUP BY id HAVING bool_or(isHeld)
  )
  SELECT s.* REPLACE (coalesce(h.key, s.author) AS author, coalesce(r.links, s.links) AS links),
    CASE WHEN h.key IS NOT NULL THEN s.author END AS statedAuthor,
    CASE WHEN r.links IS NOT NULL THEN s.links END AS statedLinks
  FROM settled s LEFT JOIN store.holders h ON h.ref = s.author LEFT JOIN resolved r USING (id)`;

const deleteThoseIn = (table: string): string => `DELETE FROM store.tweets WHERE id IN (SELECT id FROM ${table})`;

/** Merges a spooled slice into the store, adding to `kept` the tweets that each source is the first to collect. */
export async function mergeSlice(database: Database, file: string, kept: number[]): Promise<void> {
  await database.run(`CREATE TEMP TABLE incoming AS FROM ${spooled(file, { ...TWEET_COLUMNS, source: 'INTEGER' })}`);
  const known = await database.run(
    `INSERT INTO incoming BY NAME SELECT *, ${STORED} AS source FROM (${STATED_TWEETS}) SEMI JOIN incoming USING (id)`,
  );
  const unlessDeleted = (field: string): string => `CASE WHEN rank < ${DELETED_RANK} THEN m.${field} END AS ${field}`;
  const isSame = ['rank', 'urlRank', 'collected', ...EXTRAS].map(
    (field) => `old.${field} IS NOT DISTINCT FROM new.${field}`,
  );
  // Most tweets come once, and pass straight through.
  await database.run(`
    CREATE TEMP TABLE repeated AS SELECT id FROM incoming GROUP BY id HAVING count(*) > 1;
    CREATE TEMP VIEW single AS FROM incoming ANTI JOIN repeated USING (id);
    CREATE TEMP TABLE merged AS
      SELECT arg_max(place, rank) AS fullest, arg_max(place, urlRank) AS bestLinked,
        bool_or(collected) AS collected, ${HIGHEST_EXTRAS.join(', ')},
        min(source) FILTER (collected OR (source = ${STORED} AND rank = ${DELETED_RANK})) AS firstSource
      FROM (SELECT rowid AS place, * FROM incoming) SEMI JOIN repeated USING (id) GROUP BY id;
    CREATE TEMP TABLE changed AS
      FROM (
        SELECT i.* EXCLUDE (source)
          REPLACE (m.collected AND rank < ${DELETED_RANK} AS collected,
            ${[...EXTRAS, 'urls', 'urlRank'].map(unlessDeleted).join(', ')})
        FROM incoming i JOIN (
          FROM merged LEFT JOIN (SELECT rowid AS bestLinked, urls, urlRank FROM incoming) USING (bestLinked)
        ) m ON m.fullest = i.rowid
      ) new
      ANTI JOIN (FROM incoming WHERE source = ${STORED}) old ON old.id = new.id AND ${isSame.join(' AND ')};
    CREATE TEMP VIEW settled AS FROM changed UNION ALL BY NAME SELECT * EXCLUDE (source) FROM single`);
  const firsts = await database.rows<{ source: number; tweets: number }>(
    `SELECT source, count(*) AS tweets
     FROM (SELECT firstSource AS source FROM merged UNION ALL SELECT source FROM single WHERE collected)
     WHERE source > ${STORED} GROUP BY ALL`,
  );
  for (const { source, tweets } of firsts) kept[source] = (kept[source] ?? 0) + tweets;
  if (known > 0) await database.run(deleteThoseIn('changed'));
  await database.run(`${INSERT_SETTLED};
    DROP VIEW settled; DROP VIEW single; DROP TABLE incoming; DROP TABLE repeated; DROP TABLE merged; DROP TABLE changed`);
}

/** Resolves afresh the stored tweets that name a handle in `moved`. */
export async function followMovedHandles(database: Database): Promise<void> {
  await database.run(`
    CREATE TEMP TABLE stale AS
      SELECT id, (row_number() OVER () - 1) // ${SLICE.tweets} AS slice FROM (
        SELECT DISTINCT id
        FROM (SELECT id, unnest(list_append(list_transform(links, lambda link: link."user"), author)) AS ref FROM (${STATED_TWEETS}))
        WHERE EXISTS (FROM moved) AND ref IN (SELECT ref FROM moved))`);
  for (const { slice } of await database.rows<{ slice: number }>('SELECT DISTINCT slice FROM stale')) {
    await database.run(`
      CREATE TEMP TABLE settled AS FROM (${STATED_TWEETS}) WHERE id IN (SELECT id FROM stale WHERE slice = ${slice});
      ${deleteThoseIn('settled')}; ${INSERT_SETTLED}; DROP TABLE settled`);
  }
  await database.run('DROP TABLE stale');
}
