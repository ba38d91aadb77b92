import { resolveAttributes } from './account-attributes';
import { accountRank } from './ranks';
import type { AccountAttribute, HandleRecord, ProfileRecord } from './records';

/**
 * An id such as `AppleSupport`, which a table has where its other rows have numbers, is also the account's handle.
 * It is the weakest of claims, so that any real handle of this account, or real holder of this handle, wins.
 */
export function handleInId(id: string): HandleRecord | undefined {
  if (!/^(?!\d+$)\w{1,15}$/.test(id)) return undefined;
  return { user: id, handle: id, folded: id.toLowerCase(), rank: accountRank(false, undefined, id) };
}

export function keepHighest<Ranked extends { rank: number }>(
  best: Map<string, Ranked>,
  key: string,
  record: Ranked,
): void {
  if (record.rank > (best.get(key)?.rank ?? -1)) best.set(key, record);
}

interface Sightings {
  handles: readonly HandleRecord[];
  profiles: readonly ProfileRecord[];
  accountAttributes?: readonly AccountAttribute[];
}

/** What has been seen of accounts, keeping the highest-ranked record of each handle and profile. */
export class AccountRecords {
  private readonly bestHandles = new Map<string, HandleRecord>();
  private readonly bestProfiles = new Map<string, ProfileRecord>();
  private readonly stated: AccountAttribute[] = [];

  add({ handles, profiles, accountAttributes = [] }: Sightings): void {
    for (const handle of handles) {
      // Nearly every account has one handle, and its reference alone is a far quicker key.
      const isFirst = (this.bestHandles.get(handle.user) ?? handle).folded === handle.folded;
      keepHighest(this.bestHandles, isFirst ? handle.user : `${handle.user}\n${handle.folded}`, handle);
    }
    for (const profile of profiles) keepHighest(this.bestProfiles, profile.user, profile);
    for (const attribute of accountAttributes) this.stated.push(attribute);
  }

  get handles(): HandleRecord[] {
    return [...this.bestHandles.values()];
  }

  get accountAttributes(): AccountAttribute[] {
    return resolveAttributes(this.stated);
  }

  get profiles(): ProfileRecord[] {
    return [...this.bestProfiles.values()];
  }
}
