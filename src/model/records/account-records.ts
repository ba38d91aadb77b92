import type { HandleRecord, ProfileRecord } from './records';

export function keepHighest<Ranked extends { rank: number }>(
  best: Map<string, Ranked>,
  key: string,
  record: Ranked,
): void {
  if (record.rank > (best.get(key)?.rank ?? -1)) best.set(key, record);
}

/** What has been seen of accounts, keeping the highest-ranked record of each handle and profile. */
export class AccountRecords {
  private readonly bestHandles = new Map<string, HandleRecord>();
  private readonly bestProfiles = new Map<string, ProfileRecord>();

  add({ handles, profiles }: { handles: readonly HandleRecord[]; profiles: readonly ProfileRecord[] }): void {
    for (const handle of handles) {
      // Nearly every account has one handle, and its reference alone is a far quicker key.
      const isFirst = (this.bestHandles.get(handle.user) ?? handle).folded === handle.folded;
      keepHighest(this.bestHandles, isFirst ? handle.user : `${handle.user}\n${handle.folded}`, handle);
    }
    for (const profile of profiles) keepHighest(this.bestProfiles, profile.user, profile);
  }

  get size(): number {
    return this.bestHandles.size + this.bestProfiles.size;
  }

  get handles(): HandleRecord[] {
    return [...this.bestHandles.values()];
  }

  get profiles(): ProfileRecord[] {
    return [...this.bestProfiles.values()];
  }
}
