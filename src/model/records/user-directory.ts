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

/** Works out who is who: a bare handle stands for the account that was last seen with it. */
export class UserDirectory {
  readonly users = new Map<UserRef, UserNode>();
  private readonly holders = new Map<UserRef, HandleRecord>();

  constructor({ handles, profiles }: Pick<AccountRecords, 'handles' | 'profiles'>) {
    for (const record of handles) if (!isHandleRef(record.user)) keepHighest(this.holders, `@${record.folded}`, record);

    const latestHandles = new Map<UserRef, HandleRecord>();
    const latestProfiles = new Map<UserRef, ProfileRecord>();
    for (const record of handles) keepHighest(latestHandles, record.user, record);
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
