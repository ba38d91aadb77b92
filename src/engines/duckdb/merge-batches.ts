import type { Batch } from '../../model/records/records';
import { createTemporaryFolder, removeTemporary } from '../../model/temporary-files';
import type { Database } from './database';
import { deletePostsOfDeletedAccounts } from './delete-accounts';
import { linkGames } from './link-games';
import { followMovedHandles, mergeSlice } from './merge-tweets';
import { mergeUsers } from './merge-users';
import { Spool } from './spool';

/**
 * Merges batches into a store in one transaction, so that a failure or a kill leaves it as it was. Gives, for each
 * source, how many of its tweets were not collected before. `newLayout` is SQL that changes the tables first.
 */
export async function mergeBatches(
  database: Database,
  batches: AsyncIterable<Batch>,
  newLayout?: string,
): Promise<number[]> {
  const folder = createTemporaryFolder();
  try {
    const spool = new Spool(folder);
    await spool.fill(batches);
    const kept: number[] = [];
    await database.run('BEGIN TRANSACTION');
    if (newLayout !== undefined) {
      await database.run(newLayout);
      // Every derived table is then made anew.
      spool.fewIds = undefined;
    }
    await mergeUsers(database, spool);
    await followMovedHandles(database);
    for (const slice of spool.slices) {
      await mergeSlice(database, slice, kept);
      removeTemporary(slice);
    }
    await deletePostsOfDeletedAccounts(database, spool);
    await linkGames(database, spool);
    for (const [name, value] of Object.entries(spool.checkpoints)) {
      await database.run('DELETE FROM store.checkpoints WHERE name = $name', { name });
      await database.run('INSERT INTO store.checkpoints VALUES ($name, $value)', { name, value });
    }
    await database.run('COMMIT');
    return kept;
  } catch (error) {
    // There may be no transaction left to roll back, and the first failure is the one to report.
    await database.run('ROLLBACK').catch(() => undefined);
    throw error;
  } finally {
    removeTemporary(folder);
  }
}
