// The rules of `UserDirectory`, in SQL, for collections whose users do not fit in memory.
import type { Database } from './database';
import { HANDLE_COLUMNS, PROFILE_COLUMNS } from './schema';
import type { Spool } from './spool';
import { spooled } from './spool';

/** The row of highest rank for each key. Going by row id keeps text out of the aggregate, so it can spill to disk. */
const highest = (table: string, key: string): string =>
  `SELECT * FROM ${table} WHERE rowid IN (SELECT arg_max(rowid, rank) FROM ${table} GROUP BY ${key})`;

const mergeInto = (table: string, incoming: string, key: string): string => `
  CREATE TEMP TABLE seen AS FROM ${table} UNION ALL BY NAME FROM ${incoming};
  CREATE OR REPLACE TABLE ${table} AS ${highest('seen', key)};
  DROP TABLE seen;`;

/** Merges the spooled handles and profiles, and lists in `moved` the bare handles that now stand for someone else. */
export async function mergeUsers(database: Database, spool: Spool): Promise<void> {
  await database.run(`
    ${mergeInto('store.handles', spooled(spool.handlesFile, HANDLE_COLUMNS), '"user", folded')}
    ${mergeInto('store.profiles', spooled(spool.profilesFile, PROFILE_COLUMNS), '"user"')}

    CREATE TEMP TABLE claims AS FROM store.handles WHERE NOT starts_with("user", '@');
    CREATE TEMP TABLE holding AS SELECT '@' || folded AS ref, "user" AS key FROM (${highest('claims', 'folded')});
    CREATE TEMP TABLE needed AS FROM holding WHERE ref IN (SELECT "user" FROM store.handles);
    CREATE OR REPLACE TEMP TABLE moved AS FROM needed EXCEPT FROM store.holders;
    CREATE OR REPLACE TABLE store.holders AS FROM needed;

    CREATE TEMP TABLE resolved AS
      SELECT p.* REPLACE (coalesce(h.key, p."user") AS "user") FROM store.profiles p LEFT JOIN needed h ON h.ref = p."user";
    CREATE OR REPLACE TABLE store.users AS
      SELECT "user" AS key,
        CASE WHEN coalesce(h.key, "user") = "user" AND handle IS NOT NULL THEN folded ELSE lower("user") END AS sortLabel,
        CASE WHEN NOT starts_with("user", '@') THEN "user" END AS id,
        handle,
        CASE WHEN coalesce(h.key, "user") = "user" AND handle IS NOT NULL THEN handle ELSE "user" END AS label,
        name, location, followers, verified
      FROM (${highest('store.handles', '"user"')}) latest
      FULL JOIN (${highest('resolved', '"user"')}) profile USING ("user")
      LEFT JOIN holding h ON h.ref = '@' || folded
      WHERE "user" NOT IN (SELECT ref FROM needed);

    DROP TABLE claims; DROP TABLE holding; DROP TABLE needed; DROP TABLE resolved;`);
}
