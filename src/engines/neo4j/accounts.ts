// A user's node carries, in `sightings`, every record that says who that user is, so it can be merged again.
import { resolveAttributes } from '../../model/records/account-attributes';
import type { AccountAttribute, HandleRecord, ProfileRecord, UserRef } from '../../model/records/records';
import type { AccountRecords } from '../../model/records/account-records';
import type { UserDirectory, UserNode } from '../../model/records/user-directory';

export interface Account {
  /** Its own records, and those of the bare handles that it holds. */
  handles: HandleRecord[];
  profiles: ProfileRecord[];
  accountAttributes: AccountAttribute[];
  /** Handles that it went by and that another account now holds. */
  lost: UserRef[];
}

/** A record's user is null when it is the node's own. */
type Encoded = [
  handles: [UserRef | null, string, number][],
  profiles: [UserRef | null, number, string?, string?, number?, boolean?][],
  lost: UserRef[],
  ...attributes: [UserRef | null, string, string][],
];

/** The same account always gives the same text, so a change shows in it. */
function encodeAccount(ref: UserRef, { handles, profiles, accountAttributes, lost }: Account): string {
  const other = (user: UserRef): UserRef | null => (user === ref ? null : user);
  const byRank = (a: { rank: number }, b: { rank: number }): number => a.rank - b.rank;
  const encoded: Encoded = [
    handles.toSorted(byRank).map(({ user, handle, rank }) => [other(user), handle, rank]),
    profiles.toSorted(byRank).map((p) => [other(p.user), p.rank, p.name, p.location, p.followers, p.verified]),
    lost.toSorted(),
    ...accountAttributes.map(({ user, name, value }): [UserRef | null, string, string] => [other(user), name, value]),
  ];
  return JSON.stringify(encoded);
}

/**
 * The properties of a user's node. Neo4j sorts stored text by code point, but text that it has folded itself by
 * UTF-16 unit, so a label beyond ASCII is also stored folded.
 */
export function userProperties(
  ref: UserRef,
  account: Account,
  { users }: UserDirectory,
): Partial<UserNode> & { sortLabel?: string; sightings: string } {
  const user = users.get(ref);
  const sortLabel = user && /[^ -~]/.test(user.label) ? user.label.toLowerCase() : undefined;
  return { ...user, sortLabel, sightings: encodeAccount(ref, account) };
}

export function decodeAccount(ref: UserRef, sightings: string): Account {
  const [handles, profiles, lost, ...attributes] = JSON.parse(sightings) as Encoded;
  return {
    handles: handles.map(([user, handle, rank]) => ({ user: user ?? ref, handle, folded: handle.toLowerCase(), rank })),
    profiles: profiles.map(([user, rank, name, location, followers, verified]) => ({
      user: user ?? ref,
      rank,
      name: name ?? undefined,
      location: location ?? undefined,
      followers: followers ?? undefined,
      verified: verified ?? undefined,
    })),
    accountAttributes: attributes.map(([user, name, value]) => ({ user: user ?? ref, name, value })),
    lost,
  };
}

/** All that was stated of a user, under its own key. */
export const attributesOfUser = (ref: UserRef, account?: Account): AccountAttribute[] =>
  resolveAttributes(account?.accountAttributes ?? [], () => ref);

/** Deals the records out to the users that they belong to. */
export function accountsOf(
  { handles, profiles, accountAttributes }: AccountRecords,
  { resolve }: UserDirectory,
): Map<UserRef, Account> {
  const accounts = new Map<UserRef, Account>();
  const accountOf = (ref: UserRef): Account => {
    if (!accounts.has(ref)) accounts.set(ref, { handles: [], profiles: [], accountAttributes: [], lost: [] });
    return accounts.get(ref) as Account;
  };
  for (const record of handles) {
    const owner = resolve(record.user);
    const handle = `@${record.folded}`;
    accountOf(owner).handles.push(record);
    if (resolve(handle) !== owner) accountOf(owner).lost.push(handle);
  }
  for (const record of profiles) accountOf(resolve(record.user)).profiles.push(record);
  for (const record of accountAttributes) accountOf(resolve(record.user)).accountAttributes.push(record);
  return accounts;
}
