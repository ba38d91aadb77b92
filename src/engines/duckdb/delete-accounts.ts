import { ADDRESS_PREFIX } from '../../model/records/deleted-accounts';
import { emptyTweet } from '../../model/records/merge-tweets';
import { DELETED_RANK } from '../../model/records/ranks';
import { emptyBatch } from '../../model/records/records';
import type { Database } from './database';
import { mergeSlice } from './merge-tweets';
import type { Spool } from './spool';

const POSTS_OF_DELETED_ACCOUNTS = `
  SELECT id FROM store.tweets
  WHERE rank < ${DELETED_RANK} AND starts_with(id, '${ADDRESS_PREFIX}')
    AND '${ADDRESS_PREFIX}' || split_part(id, '/', 3) IN (SELECT id FROM store.tweets WHERE rank = ${DELETED_RANK})`;

/** Deletes the posts of deleted accounts, whichever of the two was stored first. It follows the spool's last slice. */
export async function deletePostsOfDeletedAccounts(database: Database, spool: Spool): Promise<void> {
  if (spool.slices.length === 0) return;
  const posts = await database.rows<{ id: string }>(POSTS_OF_DELETED_ACCOUNTS);
  const tweets = posts.map(({ id }) => emptyTweet(id, DELETED_RANK));
  for (const slice of spool.addLate({ ...emptyBatch(), tweets })) await mergeSlice(database, slice, []);
}
