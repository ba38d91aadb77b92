// The rules of `UserDirectory`, in SQL, for collections whose users do not fit in memory.
import type { Database } from './database';
import { HANDLE_COLUMNS, PROFILE_COLUMNS } from './schema';
import type { Spool } from './spool';
import { spooled } from './spool';

const HANDLE_KEY = '"user", folded';
const PROFILE_KEY = '"user"';

/** The row of highest rank for each key. Going by row id keeps text out of the aggregate, so it can spill to disk. */
const highest = (table: string, key: string): string =>
  `SELECT * FROM ${table} WHERE rowid IN (SELECT arg_max(rowid, rank) FROM ${table} GROUP BY ${key})`;

const isNumeric = (ref: string): string => `regexp_full_match(${ref}, '@?[0-9]+')`;

/**
 * Makes `needed`, who holds each bare handle that is in use, and the view `derived`. `moved` has the handles whose
 * holder is news, with no key if they have lost theirs.
 */
const deriveUsers = (handles: string, profiles: string): string => `
  CREATE TEMP TABLE claims AS FROM ${handles} WHERE NOT starts_with("user", '@');
  CREATE TEMP TABLE holding AS SELECT '@' || folded AS ref, "user" AS key FROM (${highest('claims', 'folded')});
  CREATE TEMP TABLE needed AS FROM holding WHERE ref IN (SELECT "user" FROM ${handles});
  INSERT INTO needed
    SELECT "user", "user"[2:] FROM ${handles}
    WHERE starts_with("user", '@') AND ${isNumeric('"user"')} AND "user" NOT IN (SELECT ref FROM needed)
      AND "user"[2:] IN (SELECT "user" FROM ${profiles}) AND "user"[2:] NOT IN (SELECT "user" FROM claims);
  CREATE OR REPLACE TEMP TABLE moved AS FROM needed EXCEPT FROM store.holders;
  INSERT INTO moved
    SELECT ref, NULL FROM store.holders ANTI JOIN needed USING (ref) WHERE ref IN (SELECT "user" FROM ${handles});

  CREATE TEMP TABLE resolved AS
    SELECT p.* REPLACE (coalesce(h.key, p."user") AS "user") FROM ${profiles} p LEFT JOIN needed h ON h.ref = p."user";
  CREATE TEMP VIEW derived AS
    SELECT "user" AS key,
      CASE WHEN coalesce(h.key, "user") = "user" AND handle IS NOT NULL THEN folded ELSE lower("user") END AS sortLabel,
      CASE WHEN NOT starts_with("user", '@') THEN "user" END AS id,
      handle,
      CASE WHEN coalesce(h.key, "user") = "user" AND handle IS NOT NULL THEN handle ELSE "user" END AS label,
      name, location, followers, verified
    FROM (${highest(handles, '"user"')}) latest
    FULL JOIN (${highest('resolved', '"user"')}) profile USING ("user")
    LEFT JOIN holding h ON h.ref = '@' || folded
    WHERE "user" NOT IN (SELECT ref FROM needed);`;

const DROP_DERIVED =
  'DROP VIEW derived; DROP TABLE claims; DROP TABLE holding; DROP TABLE needed; DROP TABLE resolved;';

const rewrite = (table: string, incoming: string, key: string): string => `
  CREATE TEMP TABLE seen AS FROM ${table} UNION ALL BY NAME FROM ${incoming};
  CREATE OR REPLACE TABLE ${table} AS ${highest('seen', key)};
  DROP TABLE seen;`;

/** Writes every table anew, which is quickest when much of it changes. */
const mergeMany = (handles: string, profiles: string): string => `
  ${rewrite('store.handles', handles, HANDLE_KEY)}
  ${rewrite('store.profiles', profiles, PROFILE_KEY)}
  ${deriveUsers('store.handles', 'store.profiles')}
  CREATE OR REPLACE TABLE store.holders AS FROM needed;
  CREATE OR REPLACE TABLE store.users AS FROM derived;
  ${DROP_DERIVED}`;

/** Puts in the incoming rows that outrank the stored ones, and leaves them in the table `news`. */
const amend = (table: string, incoming: string, key: string, news: string): string => `
  CREATE TEMP TABLE seen AS FROM ${incoming};
  CREATE TEMP TABLE known AS SELECT rowid AS place, * FROM ${table} SEMI JOIN seen USING (${key});
  INSERT INTO seen BY NAME SELECT * EXCLUDE (place) FROM known;
  CREATE TEMP TABLE ${news} AS FROM (${highest('seen', key)}) ANTI JOIN known USING (${key}, rank);
  DELETE FROM ${table} WHERE rowid IN (SELECT place FROM known SEMI JOIN ${news} USING (${key}));
  INSERT INTO ${table} BY NAME FROM ${news};
  DROP TABLE seen; DROP TABLE known;`;

/**
 * Works out afresh only the users that a few records can change: their own, all who ever had one of their handles, and
 * their numeric twins. That takes every claim to any handle of those users.
 */
const mergeFew = (handles: string, profiles: string): string => `
  ${amend('store.handles', handles, HANDLE_KEY, 'newHandles')}
  ${amend('store.profiles', profiles, PROFILE_KEY, 'newProfiles')}
  CREATE TEMP TABLE affected AS
    SELECT "user" FROM newProfiles
    UNION SELECT "user" FROM store.handles WHERE folded IN (
      SELECT folded FROM newHandles UNION SELECT "user"[2:] FROM newProfiles WHERE starts_with("user", '@'));
  INSERT INTO affected
    SELECT CASE WHEN starts_with("user", '@') THEN "user"[2:] ELSE '@' || "user" END
    FROM affected WHERE ${isNumeric('"user"')};
  CREATE TEMP TABLE nearHandles AS
    FROM store.handles WHERE folded IN (SELECT folded FROM store.handles SEMI JOIN affected USING ("user"));
  CREATE TEMP TABLE nearProfiles AS
    FROM store.profiles WHERE "user" IN (FROM affected UNION SELECT '@' || folded FROM nearHandles);
  ${deriveUsers('nearHandles', 'nearProfiles')}
  DELETE FROM store.holders WHERE ref IN (SELECT ref FROM moved);
  INSERT INTO store.holders BY NAME FROM moved WHERE key IS NOT NULL;
  DELETE FROM store.users WHERE key IN (FROM affected);
  INSERT INTO store.users BY NAME FROM derived WHERE key IN (FROM affected);
  ${DROP_DERIVED}
  DROP TABLE newHandles; DROP TABLE newProfiles; DROP TABLE affected; DROP TABLE nearHandles; DROP TABLE nearProfiles;`;

/** Merges the spooled handles and profiles, and lists in `moved` the bare handles that now stand for someone else. */
export async function mergeUsers(database: Database, spool: Spool): Promise<void> {
  const merge = spool.fewIds ? mergeFew : mergeMany;
  await database.run(merge(spooled(spool.handlesFile, HANDLE_COLUMNS), spooled(spool.profilesFile, PROFILE_COLUMNS)));
}
