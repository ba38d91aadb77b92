import type { FixtureList } from '../../analysis/games/fixtures';
import { Fixtures } from '../../analysis/games/fixtures';
import { toMentionColumns } from '../../model/records/mention-columns';
import type { Batch, UserRef } from '../../model/records/records';
import { emptyBatch } from '../../model/records/records';
import type { User } from '../../model/records/user-directory';
import type { Row, Traversal } from '../../model/traversal';
import { fieldsOf, isUserField, pathsOf } from '../../model/traversal';
import type { Engine } from '../engine';
import type { NumberedRows } from '../numbered-rows';
import { numberRows, withUserKeys } from '../numbered-rows';
import { AccountTable } from './account-table';
import type { Groups, Rows } from './group-rows';
import { groupRows } from './group-rows';
import { asNumberedRows, asRows } from './group-results';
import { SortedUsers } from './sorted-users';
import { TweetTable } from './tweet-table';

/** So many tweets, links and accounts can be handed over within 2 GB, while both engines hold them. */
const MOST_ITEMS = 6_000_000;

/**
 * Holds only who linked to whom and when, in columns of numbers, for one question about the mention network of some
 * files. It hands its records to a general engine if they grow too many, or if it is asked what it cannot answer.
 */
export class MentionEngine implements Engine {
  private accounts = new AccountTable();
  private tweets = new TweetTable();
  private readonly games = new Fixtures();
  private settled: { users?: SortedUsers; tweetRows?: Rows; linkRows?: Rows } = {};
  private successor?: Promise<Engine>;

  constructor(
    private readonly openGeneral: () => Promise<Engine>,
    private readonly mostItems = MOST_ITEMS,
  ) {}

  async store(batches: AsyncIterable<Batch>): Promise<number[]> {
    if (this.successor) return (await this.successor).store(batches);
    this.settled = {};
    const kept: number[] = [];
    const iterator = batches[Symbol.asyncIterator]();
    for (let next = await iterator.next(); !next.done; next = await iterator.next()) {
      const batch = next.value;
      for (const columns of batch.packed?.mentions ?? [toMentionColumns(batch)]) {
        kept[batch.source] = (kept[batch.source] ?? 0) + this.tweets.add(columns, this.accounts.add(columns));
      }
      this.games.add(batch);
      if (!this.tweets.hasDeletedAccount && this.tweets.size + this.accounts.itemCount <= this.mostItems) continue;
      const handedOver = this.handOver({ [Symbol.asyncIterator]: () => iterator });
      this.successor = handedOver.then(({ engine }) => engine);
      const [later] = await Promise.all([handedOver, this.successor]);
      later.kept.forEach((count = 0, source) => {
        kept[source] = (kept[source] ?? 0) + count;
      });
      break;
    }
    return kept;
  }

  async *dump(): AsyncGenerator<Batch> {
    yield* (await this.general()).dump();
  }

  async traverse(traversal: Traversal): Promise<Row[]> {
    const { measures = {}, order = [] } = traversal;
    const canSort = order.every((column) => column in measures || isUserField(column));
    const groups = canSort ? this.groupsOf(traversal) : undefined;
    return groups ? asRows(groups, traversal, this.users) : (await this.general()).traverse(traversal);
  }

  async *scan(traversal: Traversal): AsyncGenerator<Row[]> {
    yield* (await this.general()).scan(traversal);
  }

  async numbered(traversal: Traversal): Promise<NumberedRows> {
    const { by, order = [] } = traversal;
    const isInOrder = by.every(isUserField) && order.every((field, place) => field === by[place]);
    const groups = isInOrder ? this.groupsOf(traversal) : undefined;
    if (groups) return asNumberedRows(groups, traversal, this.users);
    const general = await this.general();
    return general.numbered?.(traversal) ?? numberRows(await general.traverse(withUserKeys(traversal)), traversal);
  }

  async usersOf(refs: readonly UserRef[]): Promise<Map<UserRef, User>> {
    if (this.successor) return (await this.successor).usersOf(refs);
    const found = new Map<UserRef, User>();
    for (const ref of refs) {
      const user = this.users.userOf(ref);
      if (user) found.set(ref, user);
    }
    return found;
  }

  async allUsers(): Promise<User[]> {
    return (await this.general()).allUsers();
  }

  async fixtures(): Promise<FixtureList> {
    return this.successor ? (await this.successor).fixtures() : this.games.list();
  }

  /** No collector writes here. */
  async checkpoint(): Promise<undefined> {
    return undefined;
  }

  async close(): Promise<void> {
    const successor = await this.successor?.catch(() => undefined);
    await successor?.close();
  }

  private get users(): SortedUsers {
    this.settled.users ??= new SortedUsers(this.accounts);
    return this.settled.users;
  }

  private groupsOf(traversal: Traversal): Groups | undefined {
    if (this.successor) return undefined;
    const { users, settled } = this;
    if (pathsOf(fieldsOf(traversal)).includes('mentioned')) {
      settled.linkRows ??= this.tweets.linkRows(users.places);
      return groupRows(traversal, settled.linkRows, users);
    }
    settled.tweetRows ??= this.tweets.tweetRows(users.places);
    return groupRows(traversal, settled.tweetRows, users);
  }

  /** The general engine, which has everything from the first call on. */
  private general(): Promise<Engine> {
    this.successor ??= this.handOver([]).then(({ engine }) => engine);
    return this.successor;
  }

  /**
   * Stores what is held here and the batches still to come, and counts the tweets kept from the latter. They go in
   * one merge, so that the memory given up here is free by the time that the merge needs its own.
   */
  private async handOver(rest: AsyncIterable<Batch> | Batch[]): Promise<{ engine: Engine; kept: number[] }> {
    const engine = await this.openGeneral();
    const held = this.tweets.collectedCount;
    try {
      const [first = 0, ...others] = await engine.store(this.recordsFollowedBy(rest));
      // What was held here goes in as the first source.
      return { engine, kept: [first - held, ...others] };
    } catch (error) {
      await engine.close();
      throw error;
    }
  }

  /** Gives up the records, and the memory that they take. */
  private async *recordsFollowedBy(rest: AsyncIterable<Batch> | Batch[]): AsyncGenerator<Batch> {
    this.accounts.resolve();
    yield* this.accounts.dump();
    yield* this.tweets.dump((user) => this.accounts.refAt(user));
    yield { ...emptyBatch(), ...this.games.list() };
    this.accounts = new AccountTable();
    this.tweets = new TweetTable();
    this.settled = {};
    yield* rest;
  }
}
