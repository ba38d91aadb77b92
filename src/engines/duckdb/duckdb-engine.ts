import path from 'node:path';
import type { FixtureList } from '../../analysis/games/fixtures';
import type { Attribute } from '../../model/attributes';
import type { Disagreement } from '../../model/records/merge-attributes';
import type { RecordField } from '../../model/records/fields';
import { ALL_FIELDS } from '../../model/records/fields';
import type {
  AccountAttribute,
  Batch,
  HandleRecord,
  ProfileRecord,
  TweetRecord,
  UserRef,
} from '../../model/records/records';
import { emptyBatch } from '../../model/records/records';
import type { User } from '../../model/records/user-directory';
import { createTemporaryFolder, removeTemporary } from '../../model/temporary-files';
import type { Engine, KeptMetrics, QueryResult } from '../engine';
import type { NumberedPage, NumberedRows } from '../numbered-rows';
import type { StoreOptions } from '../store-options';
import type { Row, Traversal } from '../../model/traversal';
import { withoutNulls } from '../without-nulls';
import type { Parameters } from './database';
import { Database, IN_MEMORY } from './database';
import { storeError } from './failures';
import { allUsers, findUsers } from './find-users';
import { readMetrics, revisionOf, writeMetrics } from './kept-metrics';
import { storedFixtures } from './link-games';
import { mergeBatches } from './merge-batches';
import { numberedPages, numberedRows } from './numbered';
import { openStore } from './open-store';
import { readOnlyQuery } from './read-only-query';
import { ACCOUNT_ATTRIBUTES, createTables } from './schema';
import { toSql } from './to-sql';

/** A record always has these lists, where a row has null for an empty one. */
const TWEET_RECORDS = `
  SELECT * REPLACE (coalesce(hashtags, []) AS hashtags, coalesce(links, []) AS links)
  FROM store.tweets`;

/** The property graph in one DuckDB file. */
export class DuckDbEngine implements Engine {
  readonly statement = toSql;
  private unsaved?: { metrics: KeptMetrics; revision: string };

  private constructor(
    readonly database: Database,
    private readonly file: string,
    private release?: () => void,
    private readonly fields = ALL_FIELDS,
  ) {}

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
    for await (const rows of this.chunks<HandleRecord>('FROM store.handles')) yield { ...emptyBatch(), handles: rows };
    for await (const rows of this.chunks<ProfileRecord>('FROM store.profiles')) {
      yield { ...emptyBatch(), profiles: rows.map(withoutNulls) };
    }
    for await (const rows of this.chunks<AccountAttribute>('FROM store.accountAttributes')) {
      yield { ...emptyBatch(), accountAttributes: rows };
    }
    yield { ...emptyBatch(), attributeNames: await this.attributes() };
    for await (const rows of this.chunks<TweetRecord>(TWEET_RECORDS))
      yield { ...emptyBatch(), tweets: rows.map(withoutNulls) };
    yield { ...emptyBatch(), ...(await this.fixtures()) };
  }

  async traverse(traversal: Traversal): Promise<Row[]> {
    const { text, parameters } = toSql(traversal);
    // With a connection each, traversals that are asked for together run together.
    const database = await this.database.apart();
    return this.worded(database.rows<Row>(text, parameters as Parameters)).finally(() => database.disconnect());
  }

  async *scan(traversal: Traversal): AsyncGenerator<Row[]> {
    const { text, parameters } = toSql(traversal);
    yield* this.chunks<Row>(text, parameters as Parameters);
  }

  numbered(traversal: Traversal): Promise<NumberedRows> {
    return this.worded(numberedRows(this.database, traversal));
  }

  numberedPages(traversal: Traversal): AsyncGenerator<NumberedPage> {
    return this.wordedStream(numberedPages(this.database, traversal));
  }

  usersOf(refs: readonly UserRef[]): Promise<Map<UserRef, User>> {
    return this.worded(findUsers(this.database, refs));
  }

  allUsers(): Promise<User[]> {
    return this.worded(allUsers(this.database));
  }

  attributes(): Promise<Attribute[]> {
    return this.worded(this.database.rows<Attribute>('SELECT * FROM store.attributeNames ORDER BY name'));
  }

  accountAttributes(): Promise<AccountAttribute[]> {
    const sql = `SELECT DISTINCT "user", name, value FROM ${ACCOUNT_ATTRIBUTES} ORDER BY 1, 2, 3`;
    return this.worded(this.database.rows<AccountAttribute>(sql));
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

  query(text: string): Promise<QueryResult> {
    return readOnlyQuery(this.database, text);
  }

  async close(): Promise<void> {
    this.release?.();
    this.release = undefined;
    const { unsaved } = this;
    this.unsaved = undefined;
    // A temporary store is gone by now.
    if (unsaved) await writeMetrics(this.file, unsaved.revision, unsaved.metrics);
  }

  private chunks<Shape>(sql: string, parameters?: Parameters): AsyncGenerator<Shape[]> {
    return this.wordedStream(this.database.chunks<Shape>(sql, parameters));
  }

  private async *wordedStream<Item>(items: AsyncIterable<Item>): AsyncGenerator<Item> {
    try {
      yield* items;
    } catch (error) {
      throw storeError(this.file, error);
    }
  }

  private worded<Result>(work: Promise<Result>): Promise<Result> {
    return work.catch((error: unknown) => {
      throw storeError(this.file, error);
    });
  }
}
