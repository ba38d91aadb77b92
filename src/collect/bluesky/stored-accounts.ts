import type { Engine } from '../../engines/engine';
import { DELETED_RANK } from '../../model/records/ranks';

/** The API refuses a whole call for one malformed DID, and a post can name any text as the DID that it mentions. */
export const isDid = (id: string): boolean => id.length <= 2048 && /^did:[a-z]+:[\w.:%-]*[\w.-]$/.test(id);

/** Only a look-up gives an account its followers, so one that has none was not looked up. */
export type AccountState = 'no profile' | 'has profile' | 'deleted';

/** The Bluesky accounts in a store, by DID. */
export async function storedAccounts(store: Engine): Promise<Map<string, AccountState>> {
  const accounts = new Map<string, AccountState>();
  for await (const { handles, profiles, tweets } of store.dump()) {
    for (const { user } of [...handles, ...profiles]) {
      if (isDid(user) && !accounts.has(user)) accounts.set(user, 'no profile');
    }
    for (const { user, rank, followers } of profiles.filter(({ user }) => isDid(user))) {
      if (rank === DELETED_RANK) accounts.set(user, 'deleted');
      else if (followers !== undefined) accounts.set(user, 'has profile');
    }
    // The accounts come first.
    if (tweets.length > 0) break;
  }
  return accounts;
}
