import { propertiesOf } from '../../../graph-schema/nodes';
import type { UserRef } from '../../model/records/records';
import type { User } from '../../model/records/user-directory';
import { withoutNulls } from '../without-nulls';
import type { Database } from './database';

const COLUMNS = ['key', ...propertiesOf('User')].map((name) => `users.${name}`).join(', ');

/** The stored user that each reference stands for. `store.holders` has only the handles that some record gave bare. */
export async function findUsers(database: Database, refs: readonly UserRef[]): Promise<Map<UserRef, User>> {
  if (refs.length === 0) return new Map();
  const rows = await database.rows<User & { ref: UserRef }>(
    `WITH wanted AS (SELECT unnest($refs) AS ref),
     held AS (
       SELECT ref, arg_max("user", rank) AS holder FROM wanted JOIN store.handles ON ref = '@' || folded
       WHERE NOT starts_with("user", '@') GROUP BY ref)
     SELECT ref, ${COLUMNS} FROM wanted LEFT JOIN held USING (ref) LEFT JOIN store.holders USING (ref)
     JOIN store.users ON users.key = coalesce(holder, holders.key, ref)`,
    { refs },
  );
  return new Map(rows.map(({ ref, ...user }) => [ref, withoutNulls(user)]));
}

export async function allUsers(database: Database): Promise<User[]> {
  return (await database.rows<User>(`SELECT ${COLUMNS} FROM store.users ORDER BY key`)).map(withoutNulls);
}
