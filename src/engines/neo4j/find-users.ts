import { OWN_LABEL } from '../../../graph-schema/constraints';
import { identityOf, nodeKey, NODES } from '../../../graph-schema/nodes';
import type { UserRef } from '../../model/records/records';
import type { User } from '../../model/records/user-directory';
import { labelled } from './layout';
import type { PackedRow } from './rows';
import { packing, propertiesFrom } from './rows';
import type { Server } from './server';

interface StoredUser {
  key: string;
  properties: PackedRow;
}

const USER_COLUMNS = `user.key AS key, ${packing(NODES.User, 'user')} AS properties`;

const userOf = ({ key, properties }: StoredUser): User =>
  ({ key: identityOf(key), ...propertiesFrom(NODES.User, properties) }) as User;

/** The stored user that each reference stands for. */
export async function findUsers(server: Server, refs: readonly UserRef[]): Promise<Map<UserRef, User>> {
  const rows = await server.read<StoredUser & { ref: UserRef }>(
    `UNWIND $refs AS ref MATCH (named:${OWN_LABEL} {key: $prefix + ref})
     MATCH (user:${OWN_LABEL} {key: $prefix + coalesce(named.holder, ref)}) WHERE user.label IS NOT NULL
     RETURN ref, ${USER_COLUMNS}`,
    { refs, prefix: nodeKey('User', '') },
  );
  return new Map(rows.map((row) => [row.ref, userOf(row)]));
}

export async function allUsers(server: Server): Promise<User[]> {
  const rows = await server.read<StoredUser>(
    `MATCH (user:${labelled('User')}) WHERE user.sightings IS NOT NULL RETURN ${USER_COLUMNS} ORDER BY key`,
  );
  return rows.map(userOf);
}
