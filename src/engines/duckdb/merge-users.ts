// The rules of `UserDirectory`, in SQL, for collections whose users do not fit in memory.
import type { Database } from './database';

/** The row of highest rank for each key. Most keys have one row, and only the others are sorted. */
const highest = (rows: string, key: string): string => `(
  WITH candidates AS (FROM ${rows}), contested AS (SELECT ${key} FROM candidates GROUP BY ALL HAVING count(*) > 1)
  FROM candidates ANTI JOIN contested USING (${key})
  UNION ALL
  FROM candidates SEMI JOIN contested USING (${key})
  QUALIFY row_number() OVER (PARTITION BY ${key} ORDER BY rank DESC, "user") = 1)`;

const isNumeric = (ref: string): string => `regexp_full_match(${ref}, '@?[0-9]+')`;

/** Rows that differ only in their rank, as one. */
const latestOf = (rows: string): string => `(SELECT * EXCLUDE (rank), max(rank) AS rank FROM ${rows} GROUP BY ALL)`;

/** Fills in what a part leaves out of its handles. */
const completed = (handles: string): string => `(
  SELECT * REPLACE (coalesce("user", '@' || folded) AS "user")
  FROM (SELECT * REPLACE (coalesce(folded, lower(handle)) AS folded) FROM ${handles}))`;

/** Stores the incoming rows that outrank the stored ones, and leaves them in the table `news`. */
function amend(table: string, incoming: string, key: readonly string[], news: string): string {
  const isSameKey = key.map((column) => `old.${column} = new.${column}`).join(' AND ');
  return `
    CREATE TEMP TABLE ${news} AS FROM ${highest(incoming, key.join(', '))};
    DELETE FROM ${news} new USING ${table} old WHERE ${isSameKey} AND old.rank >= new.rank;
    DELETE FROM ${table} old USING ${news} new WHERE ${isSameKey};
    INSERT INTO ${table} BY NAME FROM ${news}`;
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
    FROM affected WHERE ${isNumeric('"user"')};
  CREATE TEMP TABLE nearHandles AS
    FROM store.handles WHERE folded IN (SELECT folded FROM store.handles SEMI JOIN affected USING ("user"));
  CREATE TEMP TABLE nearProfiles AS
    FROM store.profiles WHERE "user" IN (FROM affected UNION SELECT '@' || folded FROM nearHandles)`;

/**
 * Makes `holding`, who holds each handle, and `held`, the same for the handles that some record gave bare. `moved` has
 * those whose holder is news, with no key if they have lost theirs.
 */
const findHolders = (handles: string, profiles: string): string => `
  CREATE TEMP TABLE holding AS
    SELECT '@' || folded AS ref, "user" AS key FROM ${highest(`${handles} WHERE NOT starts_with("user", '@')`, 'folded')};
  CREATE TEMP TABLE held AS FROM holding SEMI JOIN ${handles} ON ref = "user";
  INSERT INTO held
    SELECT "user", "user"[2:] FROM ${handles}
    WHERE starts_with("user", '@') AND ${isNumeric('"user"')} AND "user" NOT IN (SELECT ref FROM held)
      AND "user"[2:] IN (SELECT "user" FROM ${profiles}) AND "user"[2:] NOT IN (SELECT "user" FROM ${handles});
  CREATE TEMP TABLE moved AS
    FROM held ANTI JOIN store.holders USING (ref, key)
    UNION ALL SELECT ref, NULL FROM store.holders SEMI JOIN ${handles} ON ref = "user" ANTI JOIN held USING (ref);
  DELETE FROM store.holders WHERE ref IN (SELECT ref FROM moved);
  INSERT INTO store.holders BY NAME FROM moved WHERE key IS NOT NULL`;

/** One row for each account, with its latest handle and profile. */
function usersIn(handles: string, profiles: string): string {
  const unheld = `${handles} ANTI JOIN held ON ref = "user"`;
  const resolved = `(SELECT p.* REPLACE (coalesce(key, "user") AS "user") FROM ${profiles} p LEFT JOIN held ON ref = "user")`;
  const holdsHandle = 'coalesce(h.key, "user") = "user" AND handle IS NOT NULL';
  return `(
    SELECT "user" AS key,
      CASE WHEN ${holdsHandle} THEN folded ELSE lower("user") END AS sortLabel,
      CASE WHEN NOT starts_with("user", '@') THEN "user" END AS id,
      handle,
      CASE WHEN ${holdsHandle} THEN handle ELSE "user" END AS label,
      name, location, followers, verified
    FROM ${highest(unheld, '"user"')} latest
    FULL JOIN ${highest(resolved, '"user"')} profile USING ("user")
    LEFT JOIN holding h ON h.ref = '@' || folded)`;
}

/** Merges rows of handles and profiles. Tells whether any bare handle now stands for another account. */
export async function mergeUsers(database: Database, handles: string, profiles: string): Promise<boolean> {
  const isFirst = await database.isEmpty('store.users');
  await database.run(amend('store.handles', completed(latestOf(handles)), ['"user"', 'folded'], 'newHandles'));
  await database.run(amend('store.profiles', latestOf(profiles), ['"user"'], 'newProfiles'));
  if (isFirst) {
    await database.run(findHolders('store.handles', 'store.profiles'));
    await database.run(`INSERT INTO store.users BY NAME FROM ${usersIn('store.handles', 'store.profiles')}`);
  } else {
    await database.run(`${FIND_AFFECTED}; ${findHolders('nearHandles', 'nearProfiles')};
      DELETE FROM store.users WHERE key IN (FROM affected);
      INSERT INTO store.users BY NAME FROM ${usersIn('nearHandles', 'nearProfiles')} WHERE key IN (FROM affected)`);
  }
  const hasMoved = !(await database.isEmpty('moved'));
  await database.dropTables('newHandles', 'newProfiles', 'affected', 'nearHandles', 'nearProfiles');
  await database.dropTables('holding', 'held', 'moved');
  return hasMoved;
}
