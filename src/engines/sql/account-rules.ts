// The rules of `UserDirectory`, as SELECTs, for collections whose users do not fit in memory.
import type { Dialect } from './dialect';
import { columnList } from './dialect';

/** What tells apart the rows of the tables `handles` and `profiles`. */
export const ACCOUNT_KEYS = { handles: ['user', 'folded'], profiles: ['user'] } as const;

/** The row of highest rank for each key. Most keys have one row, and only the others are sorted. */
export function highest(rows: string, key: readonly string[], columns: readonly string[]): string {
  const keys = columnList(key);
  const isContested = key.map((column) => `contested."${column}" = c."${column}"`).join(' AND ');
  return `
    WITH candidates AS (SELECT * FROM ${rows} r),
      contested AS (SELECT ${keys} FROM candidates GROUP BY ${keys} HAVING count(*) > 1)
    SELECT ${columnList(columns)} FROM candidates c ANTI JOIN contested ON ${isContested}
    UNION ALL
    SELECT ${columnList(columns)} FROM (
      SELECT c.*, row_number() OVER (PARTITION BY ${keys} ORDER BY rank DESC, "user") AS place
      FROM candidates c SEMI JOIN contested ON ${isContested}
    ) placed WHERE place = 1`;
}

export const isNumeric = (dialect: Dialect, ref: string): string => dialect.matches(ref, '^@?[0-9]+$');

/** The account that was last seen with each handle. */
export function holdingOf(handles: string): string {
  const claims = `(SELECT * FROM ${handles} WHERE "user" NOT LIKE '@%')`;
  return `SELECT '@' || folded AS ref, "user" AS key FROM (${highest(claims, ['folded'], ['folded', 'user'])}) latest`;
}

/** The names of the tables that accounts are worked out from. */
export interface AccountTables {
  handles: string;
  profiles: string;
  /** The rows of `holdingOf`. */
  holding: string;
}

/** The holders of the handles that some record gave bare. Failing any other, `@12345` is the account of that id. */
export const holdersOf = (dialect: Dialect, { handles, profiles, holding }: AccountTables): string => `
  SELECT h.ref, h.key FROM ${holding} h SEMI JOIN ${handles} bare ON bare."user" = h.ref
  UNION ALL
  SELECT n.ref, n.key
  FROM (
    SELECT "user" AS ref, substr("user", 2) AS key FROM ${handles} WHERE "user" LIKE '@%' AND ${isNumeric(dialect, '"user"')}) n
  ANTI JOIN ${holding} h ON h.ref = n.ref
  SEMI JOIN ${profiles} p ON p."user" = n.key
  ANTI JOIN ${handles} own ON own."user" = n.key`;

/** The latest handle of each account. A bare handle that has a holder is no account. */
export function latestHandlesOf({ handles }: AccountTables, holders: string): string {
  const unheld = `(SELECT s.* FROM ${handles} s ANTI JOIN ${holders} h ON h.ref = s."user")`;
  return highest(unheld, ['user'], ['user', 'handle', 'folded']);
}

/** The columns `profile` of each account's latest profile. */
export function latestProfilesOf({ profiles }: AccountTables, holders: string, profile: readonly string[]): string {
  const resolved = `(
    SELECT coalesce(h.key, p."user") AS "user", p.rank, ${columnList(profile, 'p')}
    FROM ${profiles} p LEFT JOIN ${holders} h ON h.ref = p."user")`;
  return highest(resolved, ['user'], ['user', ...profile]);
}

/**
 * One row for each account. `latest` names tables with the rows of `latestHandlesOf` and `latestProfilesOf`. They must be
 * made beforehand: in one statement, the joins of a few million accounts outgrow DuckDB's memory together.
 */
export function usersOf(latest: AccountTables, profile: readonly string[]): string {
  const holdsHandle = 'coalesce(h.key, "user") = "user" AND handle IS NOT NULL';
  return `
    SELECT "user" AS key,
      CASE WHEN ${holdsHandle} THEN folded ELSE lower("user") END AS sortLabel,
      CASE WHEN "user" NOT LIKE '@%' THEN "user" END AS id,
      handle,
      CASE WHEN ${holdsHandle} THEN handle ELSE "user" END AS label,
      ${columnList(profile)}
    FROM ${latest.handles} named
    FULL JOIN ${latest.profiles} profile USING ("user")
    LEFT JOIN ${latest.holding} h ON h.ref = '@' || folded`;
}
