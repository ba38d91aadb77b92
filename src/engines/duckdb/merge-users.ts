// Applies the rules for accounts to a DuckDB file, working out afresh only those that the new records can change.
import type { AccountTables } from '../sql/account-rules';
import {
  ACCOUNT_KEYS,
  highest,
  holdersOf,
  holdingOf,
  isNumeric,
  latestHandlesOf,
  latestProfilesOf,
  usersOf,
} from '../sql/account-rules';
import type { Database } from './database';
import { DUCKDB } from './dialect';
import type { PartFiles } from './part-files';
import { PROFILE_COLUMNS, TABLES } from './schema';

/** Rows that differ only in their rank, as one. */
const latestOf = (rows: string): string => `(SELECT * EXCLUDE (rank), max(rank) AS rank FROM ${rows} GROUP BY ALL)`;

/** Fills in what a part leaves out of its handles. */
const completed = (handles: string): string => `(
  SELECT * REPLACE (coalesce("user", '@' || folded) AS "user")
  FROM (SELECT * REPLACE (coalesce(folded, lower(handle)) AS folded) FROM ${handles}))`;

/** SQL for the handles and profiles of some parts, without their repetitions. */
export const statedAccounts = (parts: PartFiles): Record<keyof typeof ACCOUNT_KEYS, string> => ({
  handles: completed(latestOf(parts.rowsOf('handles'))),
  profiles: latestOf(parts.rowsOf('profiles')),
});

/** Stores the incoming rows that outrank the stored ones, and leaves them in the table `news`. */
function amend(table: keyof typeof ACCOUNT_KEYS, incoming: string, news: string): string {
  const key = ACCOUNT_KEYS[table];
  const isSameKey = key.map((column) => `old."${column}" = new."${column}"`).join(' AND ');
  return `
    CREATE TEMP TABLE ${news} AS ${highest(incoming, key, Object.keys(TABLES[table]))};
    DELETE FROM ${news} new USING store.${table} old WHERE ${isSameKey} AND old.rank >= new.rank;
    DELETE FROM store.${table} old USING ${news} new WHERE ${isSameKey};
    INSERT INTO store.${table} BY NAME FROM ${news}`;
}

/**
 * Lists in `affected` the users that the new records can change: their own, all who ever had one of their handles, and
 * their numeric twins. Working those out afresh takes every claim to any of their handles.
 */
const FIND_AFFECTED = `
  CREATE TEMP TABLE affected AS
    SELECT "user" FROM newProfiles
    UNION SELECT "user" FROM store.handles WHERE folded IN (
      SELECT folded FROM newHandles UNION SELECT "user"[2:] FROM newProfiles WHERE starts_with("user", '@'));
  INSERT INTO affected
    SELECT CASE WHEN starts_with("user", '@') THEN "user"[2:] ELSE '@' || "user" END
    FROM affected WHERE ${isNumeric(DUCKDB, '"user"')};
  CREATE TEMP TABLE nearHandles AS
    FROM store.handles WHERE folded IN (SELECT folded FROM store.handles SEMI JOIN affected USING ("user"));
  CREATE TEMP TABLE nearProfiles AS
    FROM store.profiles WHERE "user" IN (FROM affected UNION SELECT '@' || folded FROM nearHandles)`;

/**
 * Makes `holding`, who holds each handle, and `held`, the same for the handles that some record gave bare. `moved` has
 * those whose holder is news, with no key if they have lost theirs.
 */
const findHolders = (tables: AccountTables): string => `
  CREATE TEMP TABLE holding AS ${holdingOf(tables.handles)};
  CREATE TEMP TABLE held AS ${holdersOf(DUCKDB, tables)};
  CREATE TEMP TABLE moved AS
    FROM held ANTI JOIN store.holders USING (ref, key)
    UNION ALL SELECT ref, NULL FROM store.holders SEMI JOIN ${tables.handles} ON ref = "user" ANTI JOIN held USING (ref);
  DELETE FROM store.holders WHERE ref IN (SELECT ref FROM moved);
  INSERT INTO store.holders BY NAME FROM moved WHERE key IS NOT NULL`;

const ALL: AccountTables = { handles: 'store.handles', profiles: 'store.profiles', holding: 'holding' };
const NEAR: AccountTables = { handles: 'nearHandles', profiles: 'nearProfiles', holding: 'holding' };
const LATEST: AccountTables = { handles: 'latestHandles', profiles: 'latestProfiles', holding: 'holding' };

const findLatest = (tables: AccountTables): string => `
  CREATE TEMP TABLE latestHandles AS ${latestHandlesOf(tables, 'held')};
  CREATE TEMP TABLE latestProfiles AS ${latestProfilesOf(tables, 'held', PROFILE_COLUMNS)}`;

const INSERT_USERS = `INSERT INTO store.users BY NAME FROM (${usersOf(LATEST, PROFILE_COLUMNS)})`;

/** Merges the parts' handles and profiles. Tells whether any bare handle now stands for another account. */
export async function mergeUsers(database: Database, parts: PartFiles): Promise<boolean> {
  const isFirst = await database.isEmpty('store.users');
  const { handles, profiles } = statedAccounts(parts);
  await database.run(amend('handles', handles, 'newHandles'));
  await database.run(amend('profiles', profiles, 'newProfiles'));
  if (isFirst) {
    await database.run(findHolders(ALL));
    await database.run(findLatest(ALL));
    await database.run(INSERT_USERS);
  } else {
    await database.run(`${FIND_AFFECTED}; ${findHolders(NEAR)}; ${findLatest(NEAR)};
      DELETE FROM store.users WHERE key IN (FROM affected);
      ${INSERT_USERS} WHERE key IN (FROM affected)`);
  }
  const hasMoved = !(await database.isEmpty('moved'));
  await database.dropTables('newHandles', 'newProfiles', 'affected', 'nearHandles', 'nearProfiles');
  await database.dropTables('holding', 'held', 'moved', 'latestHandles', 'latestProfiles');
  return hasMoved;
}
