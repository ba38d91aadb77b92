import { propertiesOf } from '../../../graph-schema/nodes';
import type { UserRef } from '../../model/records/records';
import type { User } from '../../model/records/user-directory';
import { withoutNulls } from '../without-nulls';
import { columnList } from './dialect';
import type { SqlReader } from './sql-reader';

const COLUMNS = columnList(['key', ...propertiesOf('User')], 'u');

/** The stored user that each reference stands for. The table `holders` has only the handles that some record gave bare. */
export async function findUsers(reader: SqlReader, refs: readonly UserRef[]): Promise<Map<UserRef, User>> {
  if (refs.length === 0) return new Map();
  const { dialect } = reader;
  const wanted = refs.map((ref) => ({ ref }));
  const rows = await reader.rows<User & { ref: UserRef }>(
    `WITH wanted AS ${dialect.inlineTable({ ref: 'VARCHAR' }, wanted)},
     claimed AS (
       SELECT ref, max_by("user", rank) AS holder FROM wanted JOIN ${dialect.table('handles')} ON ref = '@' || folded
       WHERE "user" NOT LIKE '@%' GROUP BY ref)
     SELECT w.ref, ${COLUMNS} FROM wanted w
     LEFT JOIN claimed c ON c.ref = w.ref
     LEFT JOIN ${dialect.table('holders')} h ON h.ref = w.ref
     JOIN ${dialect.table('users')} u ON u.key = coalesce(c.holder, h.key, w.ref)`,
  );
  return new Map(rows.map(({ ref, ...user }) => [ref, withoutNulls(user)]));
}

export async function allUsers(reader: SqlReader): Promise<User[]> {
  const select = `SELECT ${COLUMNS} FROM ${reader.dialect.table('users')} u ORDER BY key`;
  return (await reader.rows<User>(select)).map(withoutNulls);
}
