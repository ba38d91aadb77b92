import { Fixtures } from '../../analysis/games/fixtures';
import type { RecordField } from '../../model/records/fields';
import { tweetColumnsOf } from '../../model/records/fields';
import type { Disagreement } from '../../model/records/merge-attributes';
import type { Batch } from '../../model/records/records';
import { createTemporaryFolder, removeTemporary } from '../../model/temporary-files';
import type { Database } from './database';
import { linkGames } from './link-games';
import { mergeAttributeTables } from './merge-attributes';
import { deletePostsOfDeletedAccounts, findRepeatedLinks, mergeTweets } from './merge-tweets';
import { mergeUsers } from './merge-users';
import { PartFiles } from './part-files';

const FORGET_METRICS = 'DELETE FROM store.metrics; UPDATE store.tweetgraph SET revision = uuid()';

/**
 * Merges batches into a store in one transaction, so that a failure or a kill leaves it as it was. Gives, for each
 * source, how many of its tweets were not collected before. `newLayout` is SQL that changes the tables first.
 */
export async function mergeBatches(
  database: Database,
  batches: AsyncIterable<Batch>,
  fields: readonly RecordField[],
  newLayout?: string,
  onDisagreement?: (found: Disagreement) => void,
): Promise<number[]> {
  const folder = createTemporaryFolder();
  try {
    const parts = new PartFiles(folder, fields);
    const fixtures = new Fixtures();
    const checkpoints: Record<string, string> = {};
    for await (const batch of batches) {
      parts.add(batch);
      fixtures.add(batch);
      Object.assign(checkpoints, batch.checkpoints);
    }

    await database.run('BEGIN TRANSACTION');
    if (newLayout !== undefined) await database.run(newLayout);
    const hasMoved = await mergeUsers(database, parts);
    const kept = await mergeTweets(database, parts, tweetColumnsOf(fields), onDisagreement);
    if (fields.includes('attributes')) {
      await database.run(mergeAttributeTables(parts.rowsOf('attributeNames'), parts.rowsOf('accountAttributes')));
    }
    await deletePostsOfDeletedAccounts(database, tweetColumnsOf(fields));
    // While every handle keeps its holder, what was worked out for the other tweets still holds.
    const changed = hasMoved || newLayout !== undefined ? undefined : `(SELECT id FROM ${parts.rowsOf('tweets')})`;
    if (fields.includes('links')) await findRepeatedLinks(database, changed);
    await linkGames(database, fixtures, fields, changed);
    for (const [name, value] of Object.entries(checkpoints)) {
      await database.run('DELETE FROM store.checkpoints WHERE name = $name', { name });
      await database.run('INSERT INTO store.checkpoints VALUES ($name, $value)', { name, value });
    }
    await database.run(`${FORGET_METRICS}; COMMIT`);
    return kept;
  } catch (error) {
    // There may be no transaction left to roll back, and the first failure is the one to report.
    await database.run('ROLLBACK').catch(() => undefined);
    throw error;
  } finally {
    removeTemporary(folder);
  }
}
