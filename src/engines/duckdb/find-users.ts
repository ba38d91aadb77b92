import type { UserRef } from '../../model/records/records';
import type { Database } from './database';

/** The stored user that each reference stands for. */
export const findUsers = (
  database: Database,
  refs: readonly UserRef[],
): Promise<{ ref: UserRef; key: UserRef; label: string }[]> =>
  database.rows(
    `WITH wanted AS (SELECT unnest($refs) AS ref),
     held AS (
       SELECT ref, arg_max("user", rank) AS holder FROM wanted JOIN store.handles ON ref = '@' || folded
       WHERE NOT starts_with("user", '@') GROUP BY ref)
     SELECT ref, key, label FROM wanted LEFT JOIN held USING (ref) JOIN store.users ON key = coalesce(holder, ref)`,
    { refs },
  );
