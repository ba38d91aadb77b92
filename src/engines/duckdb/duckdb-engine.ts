import path from 'node:path';
import type { FixtureList } from '../../analysis/games/fixtures';
import type { Attribute } from '../../model/attributes';
import type { Disagreement } from '../../model/records/merge-attributes';
import type { RecordField } from '../../model/records/fields';
import { ALL_FIELDS } from '../../model/records/fields';
import type { AccountAttribute, Batch, UserRef } from '../../model/records/records';
import { emptyBatch } from '../../model/records/records';
import type { User } from '../../model/records/user-directory';
import { createTemporaryFolder, removeTemporary } from '../../model/temporary-files';
import type { Engine, KeptMetrics } from '../engine';
import type { StoreOptions } from '../store-options';
import { Database, IN_MEMORY } from './database';
import { DuckDbReader } from './duckdb-reader';
import { dumpRecords } from '../sql/dump-records';
import { allAccountAttributes, allAttributes } from '../sql/find-attributes';
import { allUsers, findUsers } from '../sql/find-users';
import { readMetrics, revisionOf, writeMetrics } from './kept-metrics';
import { storedFixtures } from './link-games';
import { mergeBatches } from './merge-batches';
import { openStore } from './open-store';
import { createTables } from './schema';

/** The property graph in one DuckDB file. */
export class DuckDbEngine extends DuckDbReader implements Engine {
  private unsaved?: { metrics: KeptMetrics; revision: string };

  private constructor(
    database: Database,
    file: string,
    private release?: () => void,
    private readonly fields = ALL_FIELDS,
  ) {
    super(database, file);
  }

  static async open(file: string, options: StoreOptions): Promise<DuckDbEngine> {
    const { database, close } = await openStore(file, options);
    return new DuckDbEngine(database, file, close);
  }

  /**
   * An empty store that is removed when it is closed, or when the process ends. One that holds only some fields is not
   * worth compressing into a file: it stays in memory, and spills to the temporary folder if it must.
   */
  static async temporary(fields?: readonly RecordField[]): Promise<DuckDbEngine> {
    if (fields) {
      const database = await Database.open(IN_MEMORY, 'write');
      await database.run(createTables(fields));
      return new DuckDbEngine(database, 'the temporary store', () => database.close(), fields);
    }
    const folder = createTemporaryFolder();
    const file = path.join(folder, 'tweets.duckdb');
    const { database, close } = await openStore(file, { access: 'write' });
    return new DuckDbEngine(database, file, () => {
      close();
      removeTemporary(folder);
    });
  }

  store(batches: AsyncIterable<Batch>, onDisagreement?: (found: Disagreement) => void): Promise<number[]> {
    return this.worded(mergeBatches(this.database, batches, this.fields, undefined, onDisagreement));
  }

  async *dump(): AsyncGenerator<Batch> {
    yield* dumpRecords(this);
    yield { ...emptyBatch(), ...(await this.fixtures()) };
  }

  usersOf(refs: readonly UserRef[]): Promise<Map<UserRef, User>> {
    return findUsers(this, refs);
  }

  allUsers(): Promise<User[]> {
    return allUsers(this);
  }

  attributes(): Promise<Attribute[]> {
    return allAttributes(this);
  }

  accountAttributes(): Promise<AccountAttribute[]> {
    return allAccountAttributes(this);
  }

  fixtures(): Promise<FixtureList> {
    return this.worded(storedFixtures(this.database));
  }

  async checkpoint(name: string): Promise<string | undefined> {
    const sql = 'SELECT value FROM store.checkpoints WHERE name = $name';
    return (await this.worded(this.database.rows<{ value: string }>(sql, { name }))).at(0)?.value;
  }

  keptMetrics(keys?: readonly string[]): Promise<KeptMetrics | undefined> {
    return this.worded(readMetrics(this.database, keys));
  }

  async keepMetrics(metrics: KeptMetrics): Promise<void> {
    this.unsaved = { metrics, revision: await revisionOf(this.database) };
  }

  async close(): Promise<void> {
    this.release?.();
    this.release = undefined;
    const { unsaved } = this;
    this.unsaved = undefined;
    // A temporary store is gone by now.
    if (unsaved) await writeMetrics(this.place, unsaved.revision, unsaved.metrics);
  }
}
