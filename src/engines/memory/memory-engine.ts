import type { FixtureList } from '../../analysis/games/fixtures';
import { Fixtures } from '../../analysis/games/fixtures';
import type { Attribute } from '../../model/attributes';
import { resolveAttributes, valuesByAccount } from '../../model/records/account-attributes';
import type { Disagreement } from '../../model/records/merge-attributes';
import { Disagreements, mergeAttributeNames } from '../../model/records/merge-attributes';
import { accountsDeletedBy, postsBy } from '../../model/records/deleted-accounts';
import { emptyTweet, isFirstCollected, mergeTweets } from '../../model/records/merge-tweets';
import { DELETED_RANK } from '../../model/records/ranks';
import type { AccountAttribute, Batch, TweetRecord, UserRef } from '../../model/records/records';
import { AccountRecords } from '../../model/records/account-records';
import type { User } from '../../model/records/user-directory';
import { UserDirectory } from '../../model/records/user-directory';
import { compareText } from '../../model/text/order';
import type { Engine } from '../engine';
import type { Row, Traversal } from '../../model/traversal';
import { addGames } from './add-games';
import type { PropertyGraph } from './property-graph';
import { GraphBuilder } from './property-graph';
import { traverse } from './traverse';

/** The property graph in Graphology. Records are merged first, and the graph is built when it is first needed. */
export class MemoryEngine implements Engine {
  private readonly tweets = new Map<string, TweetRecord>();
  private readonly accountRecords = new AccountRecords();
  private readonly checkpoints: Record<string, string> = {};
  private attributeNames: Attribute[] = [];
  private stated = new Fixtures();
  private built?: { graph: PropertyGraph; directory: UserDirectory };

  async store(batches: AsyncIterable<Batch>, onDisagreement?: (found: Disagreement) => void): Promise<number[]> {
    const kept: number[] = [];
    const incoming = new Fixtures();
    const disagreements = new Disagreements();
    for await (const batch of batches) {
      this.accountRecords.add(batch);
      incoming.add(batch);
      this.attributeNames = mergeAttributeNames([...this.attributeNames, ...(batch.attributeNames ?? [])]);
      Object.assign(this.checkpoints, batch.checkpoints);
      for (const tweet of batch.tweets) {
        const known = this.tweets.get(tweet.id);
        if (isFirstCollected(known, tweet)) kept[batch.source] = (kept[batch.source] ?? 0) + 1;
        disagreements.compare(known, tweet);
        this.tweets.set(tweet.id, mergeTweets(known, tweet));
      }
    }
    const deletedAccounts = accountsDeletedBy(this.tweets.values());
    for (const id of postsBy(deletedAccounts, this.tweets.values())) this.tweets.set(id, emptyTweet(id, DELETED_RANK));
    this.stated = this.stated.correctedBy(incoming);
    this.built = undefined;
    disagreements.tell(onDisagreement);
    return kept;
  }

  async *dump(): AsyncGenerator<Batch> {
    const { handles, profiles } = this.accountRecords;
    const attributes = {
      attributeNames: this.attributeNames,
      accountAttributes: this.accountRecords.accountAttributes,
    };
    yield { source: 0, tweets: [...this.tweets.values()], handles, profiles, ...attributes, ...this.stated.list() };
  }

  get graph(): PropertyGraph {
    return this.build().graph;
  }

  async traverse(traversal: Traversal): Promise<Row[]> {
    return traverse(this.graph, traversal);
  }

  async *scan(traversal: Traversal): AsyncGenerator<Row[]> {
    yield traverse(this.graph, traversal);
  }

  async usersOf(refs: readonly UserRef[]): Promise<Map<UserRef, User>> {
    const { users, resolve } = this.build().directory;
    const found = new Map<UserRef, User>();
    for (const ref of refs) {
      const key = resolve(ref);
      const user = users.get(key);
      if (user) found.set(ref, { key, ...user });
    }
    return found;
  }

  async allUsers(): Promise<User[]> {
    const users = [...this.build().directory.users].map(([key, user]) => ({ key, ...user }));
    return users.sort((a, b) => compareText(a.key, b.key));
  }

  async attributes(): Promise<Attribute[]> {
    return this.attributeNames;
  }

  async accountAttributes(): Promise<AccountAttribute[]> {
    return resolveAttributes(this.accountRecords.accountAttributes, this.build().directory.resolve);
  }

  async fixtures(): Promise<FixtureList> {
    return this.stated.list();
  }

  async checkpoint(name: string): Promise<string | undefined> {
    return this.checkpoints[name];
  }

  async close(): Promise<void> {}

  private build(): NonNullable<MemoryEngine['built']> {
    if (this.built) return this.built;
    const directory = new UserDirectory(this.accountRecords);
    const accountValues = valuesByAccount(resolveAttributes(this.accountRecords.accountAttributes, directory.resolve));
    const builder = new GraphBuilder(directory, accountValues);
    builder.addTweets([...this.tweets.values()].sort((a, b) => compareText(a.id, b.id)));
    addGames(builder, directory, this.stated.list());
    this.built = { graph: builder.graph, directory };
    return this.built;
  }
}
