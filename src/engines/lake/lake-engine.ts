import type { FixtureList } from '../../analysis/games/fixtures';
import type { Attribute } from '../../model/attributes';
import type { Disagreement } from '../../model/records/merge-attributes';
import type { AccountAttribute, Batch, UserRef } from '../../model/records/records';
import { emptyBatch } from '../../model/records/records';
import type { User } from '../../model/records/user-directory';
import { counted } from '../../model/text/wording';
import type { Row, Traversal } from '../../model/traversal';
import type { Engine, QueryResult, Statement } from '../engine';
import type { NumberedPage, NumberedRows } from '../numbered-rows';
import { dumpRecords } from '../sql/dump-records';
import { allAccountAttributes, allAttributes } from '../sql/find-attributes';
import { allUsers, findUsers } from '../sql/find-users';
import type { StoreOptions } from '../store-options';
import type { LakeBackend, OpenBackend } from './backend';
import { checkLake } from './layout';
import { bytesOf } from './manifest';
import type { OpenSnapshot } from './open-snapshot';
import { diagnose, openSnapshot } from './open-snapshot';
import type { Snapshot } from './snapshot';
import { checkpointsOf, fixturesOf, takeSnapshot } from './snapshot';
import { writePart } from './write-part';

/** From this much that is not compacted, questions are noticeably slower. */
const SLOW = { parts: 100, bytes: 100e6 };

/** The property graph in a folder of Parquet files, as it was when it was opened or last stored to. */
export class LakeEngine implements Engine {
  private snapshot: Snapshot;
  /** An import, which asks only for fixtures and checkpoints, never needs it. */
  private opening?: Promise<OpenSnapshot>;
  private backend?: LakeBackend;

  private constructor(
    private readonly lake: string,
    private readonly openBackend: OpenBackend,
  ) {
    this.snapshot = takeSnapshot(lake);
  }

  static async open(lake: string, options: StoreOptions, openBackend: OpenBackend): Promise<LakeEngine> {
    checkLake(lake, options.access);
    const engine = new LakeEngine(lake, openBackend);
    if (options.access === 'write') return engine;
    const { pending } = engine.snapshot;
    if (pending.length >= SLOW.parts || pending.reduce((sum, part) => sum + bytesOf(part), 0) >= SLOW.bytes) {
      options.onNotice?.(
        `${lake} has ${counted(pending.length, 'import')} that every question must merge afresh. "tweetgraph compact" does it once.`,
      );
    }
    await engine.opened();
    return engine;
  }

  async store(batches: AsyncIterable<Batch>, onDisagreement?: (found: Disagreement) => void): Promise<number[]> {
    const { kept, disagreement } = await writePart(this.lake, batches);
    if (disagreement) onDisagreement?.(disagreement);
    await this.close();
    this.snapshot = takeSnapshot(this.lake);
    return kept;
  }

  async *dump(): AsyncGenerator<Batch> {
    yield* this.stream(({ tables }) => dumpRecords(tables));
    yield { ...emptyBatch(), ...(await this.fixtures()) };
  }

  traverse(traversal: Traversal): Promise<Row[]> {
    return this.use(async () => (await this.readyFor(traversal)).traverse(traversal));
  }

  async *scan(traversal: Traversal): AsyncGenerator<Row[]> {
    const backend = await this.use(() => this.readyFor(traversal));
    yield* this.stream(() => backend.scan(traversal));
  }

  numbered(traversal: Traversal): Promise<NumberedRows> {
    return this.use(async () => (await this.readyFor(traversal)).numbered(traversal));
  }

  async *numberedPages(traversal: Traversal): AsyncGenerator<NumberedPage> {
    const backend = await this.use(() => this.readyFor(traversal));
    yield* this.stream(() => backend.numberedPages(traversal));
  }

  usersOf(refs: readonly UserRef[]): Promise<Map<UserRef, User>> {
    return this.use(({ tables }) => findUsers(tables, refs));
  }

  allUsers(): Promise<User[]> {
    return this.use(({ tables }) => allUsers(tables));
  }

  attributes(): Promise<Attribute[]> {
    return this.use(({ tables }) => allAttributes(tables));
  }

  accountAttributes(): Promise<AccountAttribute[]> {
    return this.use(({ tables }) => allAccountAttributes(tables));
  }

  async fixtures(): Promise<FixtureList> {
    return fixturesOf(this.snapshot);
  }

  async checkpoint(name: string): Promise<string | undefined> {
    return checkpointsOf(this.snapshot).get(name);
  }

  get statement(): ((traversal: Traversal) => Statement) | undefined {
    return this.backend?.statement.bind(this.backend);
  }

  query(text: string): Promise<QueryResult> {
    return this.use(async ({ backend, tables }) => {
      await tables.defineAll();
      return backend.query(text);
    });
  }

  async close(): Promise<void> {
    const { backend } = this;
    this.opening = undefined;
    this.backend = undefined;
    await backend?.close();
  }

  private async opened(): Promise<OpenSnapshot> {
    this.opening ??= openSnapshot(this.lake, this.snapshot, this.openBackend);
    const opened = await this.opening;
    this.backend = opened.backend;
    return opened;
  }

  private async readyFor(traversal: Traversal): Promise<LakeBackend> {
    const { backend, tables } = await this.opened();
    await tables.defineFor(backend.statement(traversal).text);
    return backend;
  }

  private async use<Result>(work: (opened: OpenSnapshot) => Promise<Result>): Promise<Result> {
    try {
      return await work(await this.opened());
    } catch (error) {
      throw await diagnose(this.lake, this.snapshot, error);
    }
  }

  private async *stream<Item>(items: (opened: OpenSnapshot) => AsyncIterable<Item>): AsyncGenerator<Item> {
    try {
      yield* items(await this.opened());
    } catch (error) {
      throw await diagnose(this.lake, this.snapshot, error);
    }
  }
}
