// The rules of the records' own `mergeTweets` and `resolveUsers`, as SELECTs over whole tables of records.
// Most tweets come once, and pass straight through. Only the records of an id that collides, its rivals, are ranked.
import { LINK_KINDS } from '../../../graph-schema/link-kinds';
import { ADDRESS_PREFIX } from '../../model/records/deleted-accounts';
import { EXTRA_GROUPS } from '../../model/records/merge-tweets';
import { DELETED_RANK } from '../../model/records/ranks';
import { mergedAttributes } from './attribute-rules';
import type { Columns, Dialect } from './dialect';

const extraGroupsIn = (columns: readonly string[]): (readonly string[])[] =>
  EXTRA_GROUPS.filter(([first]) => columns.includes(first));

/** The columns that are not taken from the fullest record, by the table of `mergedRivals` that has them. */
const SOURCES: Record<string, readonly string[]> = {
  w: EXTRA_GROUPS.flat(),
  linked: ['urls', 'urlRank'],
  cells: ['attributes', 'attributeRank'],
};

const sourceOf = (column: string): string | undefined =>
  Object.keys(SOURCES).find((table) => SOURCES[table].includes(column));

export const isGathered = (column: string): boolean => sourceOf(column) !== undefined;

/** The records whose id has the hash of another's. Numbers can be grouped in far less memory than text. */
export const sharingHash = (records: string): string => `(
  SELECT r.id FROM ${records} r
  SEMI JOIN (SELECT hash(id) AS shared FROM ${records} a GROUP BY 1 HAVING count(*) > 1) s ON s.shared = hash(r.id))`;

/** The ids that come more than once, or are stored already. `mayRepeat` leaves out records that are known to come once. */
export function collidingIds(incoming: string, stored?: string, mayRepeat = incoming): string {
  const repeated = `SELECT id FROM ${mayRepeat} i GROUP BY id HAVING count(*) > 1`;
  return stored ? `${repeated} UNION SELECT s.id FROM ${stored} s SEMI JOIN ${incoming} i ON i.id = s.id` : repeated;
}

/** Gives each of the records of colliding ids a number, `rival`. */
export function numberedRivals(dialect: Dialect, records: string, columns: readonly string[]): string {
  const order = columns.includes('urls') ? 'rank, urlRank' : 'rank';
  return `SELECT *, ${dialect.rowNumber('id', order)} AS rival FROM ${records} r`;
}

function highestOf(dialect: Dialect, group: readonly string[]): string[] {
  if (group.length === 1) return [`max(${group[0]}) AS ${group[0]}`];
  const highest = `max(${dialect.list(group)}) FILTER (WHERE ${group[0]} IS NOT NULL)`;
  return group.map((column, place) => `${dialect.item(highest, place + 1)} AS ${column}`);
}

/**
 * For each id, which rival is fullest and what the others add. The aggregates hold numbers and no long text, so they can
 * spill to disk. `further` are aggregates of the caller's own.
 */
export function winnersAmong(
  dialect: Dialect,
  rivals: string,
  columns: readonly string[],
  further: readonly string[] = [],
): string {
  const measures = [
    'max_by(rival, rank) AS fullest',
    'bool_or(collected) AS collected',
    ...extraGroupsIn(columns).flatMap((group) => highestOf(dialect, group)),
    ...(columns.includes('urls') ? ['max_by(rival, urlRank) AS bestLinked'] : []),
    ...further,
  ];
  return `SELECT id, ${measures.join(', ')} FROM ${rivals} GROUP BY id`;
}

/** One tweet for each id of the rivals. A deleted one takes nothing from its other records. */
export function mergedRivals(dialect: Dialect, rivals: string, winners: string, columns: readonly string[]): string {
  const valueOf = (column: string): string => {
    if (column === 'collected') return `w.collected AND r.rank < ${DELETED_RANK}`;
    return isGathered(column)
      ? `CASE WHEN r.rank < ${DELETED_RANK} THEN ${sourceOf(column)}.${column} END`
      : `r.${column}`;
  };
  const bestLinked = `LEFT JOIN ${rivals} linked ON linked.id = w.id AND linked.rival = w.bestLinked`;
  const cells = `LEFT JOIN (${mergedAttributes(dialect, rivals)}) cells ON cells.id = w.id`;
  return `
    SELECT ${columns.map((column) => `${valueOf(column)} AS ${column}`).join(', ')}
    FROM ${winners} w ${columns.includes('urls') ? bestLinked : ''} ${columns.includes('attributes') ? cells : ''}
    JOIN ${rivals} r ON r.id = w.id AND r.rival = w.fullest`;
}

/** Records that delete the posts of deleted accounts, whichever of the two came first. */
export function deletionsOfPosts(dialect: Dialect, tweets: string, columns: Columns): string {
  const stated: Record<string, string | undefined> = {
    id: 'id',
    collected: 'false',
    rank: String(DELETED_RANK),
    isRetweet: 'false',
  };
  const values = Object.entries(columns).map(([name, type]) => `${stated[name] ?? dialect.missing(type)} AS ${name}`);
  return `
    SELECT ${values.join(', ')} FROM (
      SELECT DISTINCT id FROM ${tweets} post
      WHERE rank < ${DELETED_RANK} AND id LIKE '${ADDRESS_PREFIX}%'
        AND '${ADDRESS_PREFIX}' || split_part(id, '/', 3) IN (SELECT id FROM ${tweets} gone WHERE rank = ${DELETED_RANK})
    ) posts`;
}

const PLACE_OF_KIND = `CASE e.kind ${LINK_KINDS.map((kind, place) => `WHEN '${kind}' THEN ${place}`).join(' ')} END`;

/**
 * A tweet may name one account twice, as by its id and by a bare handle. The link of the first kind counts, and this
 * lists the others. A hash picks the links to rank, as it takes far less memory than their text.
 */
export const repeatedLinksOf = (dialect: Dialect, tweets: string): string => `
  WITH ends AS (
    SELECT id, link."user" AS ref, link.kind AS kind, coalesce(h.key, link."user") AS account
    FROM (SELECT id, ${dialect.unnest('links')} AS link FROM ${tweets} t WHERE ${dialect.length('links')} > 1) l
    LEFT JOIN ${dialect.table('holders')} h ON h.ref = link."user")
  SELECT id AS tweet, ref, kind FROM (
    SELECT e.id, e.ref, e.kind, row_number() OVER (PARTITION BY e.id, e.account ORDER BY ${PLACE_OF_KIND}, e.ref) AS place
    FROM ends e SEMI JOIN (SELECT hash(id, account) AS shared FROM ends GROUP BY 1 HAVING count(*) > 1) twice
      ON twice.shared = hash(e.id, e.account)
  ) placed WHERE place > 1`;
