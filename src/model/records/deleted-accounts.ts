// A Bluesky post's id is its account's address and a path: `at://did:plc:…/app.bsky.feed.post/…`. The deletion of an
// account is stored as a deleted tweet whose id is the address alone, and every engine then deletes the posts under it.
import { DELETED_RANK } from './ranks';
import type { TweetRecord } from './records';

export const ADDRESS_PREFIX = 'at://';

/** The DID of the account that a Bluesky id belongs to. Other ids have none. */
export const didOf = (id: string): string | undefined => (id.startsWith(ADDRESS_PREFIX) ? id.split('/')[2] : undefined);

export const addressOf = (did: string): string => ADDRESS_PREFIX + did;

/** The DID, if the id is that of a whole account. */
export function wholeAccountIn(id: string): string | undefined {
  const did = didOf(id);
  return did !== undefined && id === addressOf(did) ? did : undefined;
}

/** The DIDs of the accounts that these records delete. */
export function accountsDeletedBy(tweets: Iterable<TweetRecord>): Set<string> {
  const dids = new Set<string>();
  for (const { id, rank } of tweets) {
    const did = rank === DELETED_RANK ? wholeAccountIn(id) : undefined;
    if (did !== undefined) dids.add(did);
  }
  return dids;
}

/** The ids of the records that still hold a post by one of these accounts. */
export function postsBy(dids: ReadonlySet<string>, tweets: Iterable<TweetRecord>): string[] {
  if (dids.size === 0) return [];
  return [...tweets].filter(({ id, rank }) => rank !== DELETED_RANK && dids.has(didOf(id) ?? '')).map(({ id }) => id);
}
