// Brings a store of an older format up to date: in place, or in a temporary copy if it cannot be written.
import path from 'node:path';
import { ALL_FIELDS } from '../../model/records/fields';
import { createTemporaryFolder, removeTemporary } from '../../model/temporary-files';
import type { Row } from '../../model/traversal';
import { recordsForUpgrade } from '../upgrade';
import type { Parameters } from './database';
import { Database } from './database';
import { allUsers } from '../sql/find-users';
import { mergeBatches } from './merge-batches';
import { CREATE_VIEWS, createTables, TABLES } from './schema';
import { toSql } from './to-sql';

/** Up to format 2 a tweet's row named resolved accounts, with what its record stated beside them where that differed. */
const RESTATE_TWEETS = `
  CREATE OR REPLACE TABLE store.tweets AS
  SELECT * EXCLUDE (statedAuthor, statedLinks)
           REPLACE (coalesce(statedAuthor, author) AS author, coalesce(statedLinks, links) AS links)
  FROM store.tweets`;

/** Gives a store of an older format the tables, columns and views of this one. Those that are new are empty. */
export const UPGRADE_LAYOUT = [
  RESTATE_TWEETS,
  // The merge then works out every user afresh.
  'DELETE FROM store.users',
  createTables(),
  ...Object.entries(TABLES).flatMap(([table, columns]) =>
    Object.entries(columns).map(
      ([name, type]) => `ALTER TABLE store.${table} ADD COLUMN IF NOT EXISTS "${name}" ${type}`,
    ),
  ),
  CREATE_VIEWS,
].join(';\n');

/** One transaction, so a kill leaves the old store as it was. */
export async function upgradeInPlace(database: Database, format: number): Promise<void> {
  const records = recordsForUpgrade(format, {
    allUsers: () => allUsers(database),
    scan(traversal) {
      const { text, parameters } = toSql(traversal);
      return database.chunks<Row>(text, parameters as Parameters);
    },
  });
  await mergeBatches(database, records, ALL_FIELDS, UPGRADE_LAYOUT);
}

/** Opens an upgraded copy for reading. Closing it removes the copy. */
export async function upgradedCopy(old: Database, format: number): Promise<{ database: Database; close: () => void }> {
  const folder = createTemporaryFolder();
  const file = path.join(folder, 'copy.duckdb');
  try {
    await old.copyTo(file);
    const draft = await Database.open(file, 'write');
    await upgradeInPlace(draft, format).finally(() => draft.close());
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
