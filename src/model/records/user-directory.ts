import type { HandleRecord, ProfileRecord, UserRef } from './records';
import { isHandleRef } from './records';
import type { AccountRecords } from './account-records';
import { keepHighest } from './account-records';

export interface UserNode extends Omit<ProfileRecord, 'user' | 'rank'> {
  id?: string;
  handle?: string;
  /** The name shown: the latest handle, or the id if there is none or another account has since taken it. */
  label: string;
}

export interface User extends UserNode {
  /** What tells users apart: the account's id or, if none is known, `@` and the folded handle. */
  key: UserRef;
}

/** For the id `12345` the handle `@12345`, and the other way about. Other references have no such twin. */
export function numericTwinOf(ref: UserRef): UserRef | undefined {
  if (!/^@?\d+$/.test(ref)) return undefined;
  return isHandleRef(ref) ? ref.slice(1) : `@${ref}`;
}

/**
 * Works out who is who. A bare handle stands for the account that was last seen with it. Failing that, `@12345` stands
 * for the account of that id, if it has no handle: data sets that hide handles write mentions so.
 */
export class UserDirectory {
  readonly users = new Map<UserRef, UserNode>();
  private readonly holders = new Map<UserRef, Pick<HandleRecord, 'user' | 'rank'>>();

  constructor({ handles, profiles }: Pick<AccountRecords, 'handles' | 'profiles'>) {
    for (const record of handles) if (!isHandleRef(record.user)) keepHighest(this.holders, `@${record.folded}`, record);

    const latestHandles = new Map<UserRef, HandleRecord>();
    for (const record of handles) keepHighest(latestHandles, record.user, record);
    for (const { user } of profiles) {
      const handle = latestHandles.has(user) || isHandleRef(user) ? undefined : numericTwinOf(user);
      if (handle && latestHandles.has(handle) && !this.holders.has(handle)) this.holders.set(handle, { user, rank: 0 });
    }

    const latestProfiles = new Map<UserRef, ProfileRecord>();
    for (const record of profiles) keepHighest(latestProfiles, this.resolve(record.user), record);

    for (const ref of new Set([...latestHandles.keys(), ...latestProfiles.keys()])) {
      if (this.resolve(ref) !== ref) continue;
      const latest = latestHandles.get(ref);
      const { name, location, followers, verified } = latestProfiles.get(ref) ?? {};
      const label = latest && this.resolve(`@${latest.folded}`) === ref ? latest.handle : ref;
      const id = isHandleRef(ref) ? undefined : ref;
      this.users.set(ref, { id, handle: latest?.handle, label, name, location, followers, verified });
    }
  }

  readonly resolve = (ref: UserRef): UserRef => this.holders.get(ref)?.user ?? ref;
}
