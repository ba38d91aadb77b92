// Brings a store of an older format up to date: in place, or in a temporary copy if it cannot be written.
import path from 'node:path';
import { createTemporaryFolder, removeTemporary } from '../../model/temporary-files';
import type { Row } from '../../model/traversal';
import { recordsForUpgrade } from '../upgrade';
import type { Parameters } from './database';
import { Database } from './database';
import { allUsers } from './find-users';
import { mergeBatches } from './merge-batches';
import { UPGRADE_LAYOUT } from './schema';
import { toSql } from './to-sql';

/** One transaction, so a kill leaves the old store as it was. */
export async function upgradeInPlace(database: Database): Promise<void> {
  const records = recordsForUpgrade({
    allUsers: () => allUsers(database),
    scan(traversal) {
      const { text, parameters } = toSql(traversal);
      return database.chunks<Row>(text, parameters as Parameters);
    },
  });
  await mergeBatches(database, records, UPGRADE_LAYOUT);
}

/** Opens an upgraded copy for reading. Closing it removes the copy. */
export async function upgradedCopy(old: Database): Promise<{ database: Database; close: () => void }> {
  const folder = createTemporaryFolder();
  const file = path.join(folder, 'copy.duckdb');
  try {
    await old.copyTo(file);
    const draft = await Database.open(file, 'write');
    await upgradeInPlace(draft).finally(() => draft.close());
    const database = await Database.open(file, 'read');
    const close = (): void => {
      database.close();
      removeTemporary(folder);
    };
    return { database, close };
  } catch (error) {
    removeTemporary(folder);
    throw error;
  }
}
