import { nodeKey } from '../../../graph-schema/nodes';
import type { UserRef } from '../../model/records/records';
import { isHandleRef } from '../../model/records/records';
import type { AccountRecords } from '../../model/records/account-records';
import { numericTwinOf, UserDirectory } from '../../model/records/user-directory';
import type { Account } from './accounts';
import { accountsOf, attributesOfUser, decodeAccount, userProperties } from './accounts';
import { attributeProperties } from './attribute-properties';
import { byKey, HANDLE_LABEL, labelled, USER_TYPES } from './layout';
import { packed, unpacked } from './rows';
import type { Run } from './server';
import type { Move } from './store-node';

export type Resolve = (ref: UserRef) => UserRef;

/** The node of a user, or of a handle with its holder. */
interface StoredRef {
  sightings: string | null;
  holder: UserRef | null;
  account?: Account;
}

async function readRefs(run: Run, refs: readonly UserRef[]): Promise<Map<UserRef, StoredRef>> {
  if (refs.length === 0) return new Map();
  const [{ found }] = await run<{ found: [UserRef, string | null, UserRef | null][] }>(
    `UNWIND $refs AS ref MATCH ${byKey('n', '$prefix + ref')} RETURN collect([ref, n.sightings, n.holder]) AS found`,
    { refs, prefix: nodeKey('User', '') },
  );
  return new Map(found.map(([ref, sightings, holder]) => [ref, { sightings, holder }]));
}

/** Who these references stand for in the store. */
export async function storedResolver(run: Run, refs: Iterable<UserRef>): Promise<Resolve> {
  const stored = await readRefs(run, [...new Set(refs)].filter(isHandleRef));
  return (ref) => stored.get(ref)?.holder ?? ref;
}

/** Reads the nodes of these references, and of everyone with a claim on their handles. */
async function readInvolved(run: Run, seen: AccountRecords, named: Set<UserRef>): Promise<Map<UserRef, StoredRef>> {
  const stored = new Map<UserRef, StoredRef>();
  const asked = new Set<UserRef>();
  let claims = seen.handles.filter(({ user }) => !isHandleRef(user));
  const claimants = new Set(claims.map(({ user }) => user));
  for (let wanted = [...named]; wanted.length > 0; claims = []) {
    for (const ref of wanted) asked.add(ref);
    const next = new Set<UserRef>();
    for (const [ref, node] of await readRefs(run, wanted)) {
      const account = node.sightings === null ? undefined : decodeAccount(ref, node.sightings);
      stored.set(ref, { ...node, account });
      if (node.holder !== null) next.add(node.holder);
      for (const handle of account?.lost ?? []) next.add(handle);
      // A handle that it holds only for want of one of its own is lost when it gets one.
      for (const { user } of account?.handles ?? []) if (user === numericTwinOf(ref)) next.add(user);
    }
    // An id with no handle may hold its numeric twin.
    for (const ref of wanted) {
      const hasHandle = claimants.has(ref) || stored.get(ref)?.account?.handles.some(({ user }) => user === ref);
      const twin = hasHandle && !isHandleRef(ref) ? undefined : numericTwinOf(ref);
      if (twin !== undefined) next.add(twin);
    }
    for (const claim of claims) {
      const known = stored.get(claim.user)?.account?.handles;
      if (!known?.some(({ folded }) => folded === claim.folded)) next.add(`@${claim.folded}`);
    }
    wanted = [...next].filter((ref) => !asked.has(ref));
  }
  for (const ref of asked) named.add(ref);
  return stored;
}

const WRITES = {
  newUsers: `CREATE (:${labelled('User')} {key: row[0], ${unpacked(USER_TYPES, 1)}})`,
  changedUsers: `MATCH ${byKey('n', 'row[0]')} SET n += {${unpacked(USER_TYPES, 1)}}`,
  freedHandles: `MATCH ${byKey('n', 'row[0]')} SET n:User, n.holder = null REMOVE n:${HANDLE_LABEL}`,
  newHandles: `CREATE (:${labelled(HANDLE_LABEL)} {key: row[0], holder: row[1]})`,
  movedHandles: `MATCH ${byKey('n', 'row[0]')} SET n:${HANDLE_LABEL}, n.holder = row[1], n.sightings = null`,
  attributes: `MATCH ${byKey('n', 'row[0]')} SET n += row[1]`,
};

export interface MergedAccounts {
  resolve: Resolve;
  resolveAsBefore: Resolve;
  /** The handles that have changed hands, and that stored tweets may name. */
  moves: Move[];
}

/** Merges what was seen of accounts into their nodes. Says who those accounts, and any other `refs`, stand for. */
export async function mergeAccounts(run: Run, seen: AccountRecords, refs: readonly UserRef[]): Promise<MergedAccounts> {
  const involved = new Set([
    ...refs,
    ...[...seen.handles, ...seen.profiles, ...seen.accountAttributes].map(({ user }) => user),
  ]);
  const stored = await readInvolved(run, seen, involved);
  for (const { account } of stored.values()) if (account) seen.add(account);
  const directory = new UserDirectory(seen);
  const accounts = accountsOf(seen, directory);

  const rows: Record<keyof typeof WRITES, unknown[][]> = {
    newUsers: [],
    changedUsers: [],
    freedHandles: [],
    newHandles: [],
    movedHandles: [],
    attributes: [],
  };
  const moves: Move[] = [];
  for (const ref of involved) {
    const key = nodeKey('User', ref);
    const before = stored.get(ref);
    const holder = directory.resolve(ref);
    const account = accounts.get(ref);
    const now = attributesOfUser(ref, account);
    const former = attributesOfUser(ref, before?.account);
    if (JSON.stringify(now) !== JSON.stringify(former)) rows.attributes.push([key, attributeProperties(now, former)]);
    if (holder === ref) {
      const user = account && userProperties(ref, account, directory);
      if (!user || user.sightings === before?.sightings) continue;
      rows[before ? 'changedUsers' : 'newUsers'].push([key, ...packed(USER_TYPES, user)]);
      if (before?.holder) {
        rows.freedHandles.push([key]);
        moves.push([ref, before.holder]);
      }
    } else if (holder !== before?.holder) {
      rows[before ? 'movedHandles' : 'newHandles'].push([key, holder]);
      if (before) moves.push([ref, before.holder ?? ref]);
    }
  }
  for (const [name, write] of Object.entries(WRITES)) {
    const some = rows[name as keyof typeof WRITES];
    if (some.length > 0) await run(`UNWIND $rows AS row ${write}`, { rows: some });
  }
  return { resolve: directory.resolve, resolveAsBefore: (ref) => stored.get(ref)?.holder ?? ref, moves };
}
