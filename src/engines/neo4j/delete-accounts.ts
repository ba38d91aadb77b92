import { OWN_LABEL } from '../../../graph-schema/constraints';
import { nodeKey } from '../../../graph-schema/nodes';
import { accountsDeletedBy, addressOf, didOf, postsBy } from '../../model/records/deleted-accounts';
import { emptyTweet } from '../../model/records/merge-tweets';
import { DELETED_RANK } from '../../model/records/ranks';
import type { Batch } from '../../model/records/records';
import { emptyBatch } from '../../model/records/records';
import { byKey } from './layout';
import type { Run } from './server';

const keyOf = (did: string): string => nodeKey('Tweet', addressOf(did));

const DELETED_EARLIER = `
  UNWIND $accounts AS account MATCH ${byKey('t', 'account.key')} WHERE t.rank = ${DELETED_RANK}
  RETURN account.did AS did`;

const STORED_POSTS = `
  UNWIND $prefixes AS prefix MATCH (t:${OWN_LABEL}) WHERE t.key STARTS WITH prefix AND t.rank < ${DELETED_RANK}
  RETURN t.id AS id`;

/** The deletions of posts that follow from these batches: an account's deletion, or a post by a deleted account. */
export async function deletionsAfter(run: Run, batches: readonly Batch[]): Promise<Batch> {
  const incoming = batches.flatMap(({ tweets }) => tweets);
  const dids = new Set(incoming.flatMap(({ id }) => didOf(id) ?? []));
  if (dids.size === 0) return emptyBatch();

  const accounts = [...dids].map((did) => ({ did, key: keyOf(did) }));
  const deletedEarlier = await run<{ did: string }>(DELETED_EARLIER, { accounts });
  const deletedNow = [...accountsDeletedBy(incoming)];
  const prefixes = deletedNow.map((did) => `${keyOf(did)}/`);
  const stored = prefixes.length > 0 ? await run<{ id: string }>(STORED_POSTS, { prefixes }) : [];

  const deleted = new Set([...deletedNow, ...deletedEarlier.map(({ did }) => did)]);
  const ids = [...stored.map(({ id }) => id), ...postsBy(deleted, incoming)];
  return { ...emptyBatch(), tweets: ids.map((id) => emptyTweet(id, DELETED_RANK)) };
}
