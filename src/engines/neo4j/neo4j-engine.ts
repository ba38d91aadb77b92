import { identityOf } from '../../../graph-schema/nodes';
import type { FixtureList } from '../../analysis/games/fixtures';
import { Fixtures } from '../../analysis/games/fixtures';
import type { Attribute } from '../../model/attributes';
import { messageOf, TweetgraphError } from '../../model/errors';
import { resolveAttributes } from '../../model/records/account-attributes';
import type { Disagreement } from '../../model/records/merge-attributes';
import { Disagreements } from '../../model/records/merge-attributes';
import type { AccountAttribute, Batch, UserRef } from '../../model/records/records';
import { emptyBatch } from '../../model/records/records';
import type { User } from '../../model/records/user-directory';
import type { Engine, QueryResult, Statement } from '../engine';
import { serverAddress } from '../server-url';
import type { StoreOptions } from '../store-options';
import type { Row, Traversal } from '../../model/traversal';
import { FIRST_WITH_WEB_LINKS, FORMAT_VERSION, recordsForUpgrade, upgradedNotice } from '../upgrade';
import { attributesOfUser, decodeAccount } from './accounts';
import { attributePairsOf } from './attribute-properties';
import { allUsers, findUsers } from './find-users';
import { labelled } from './layout';
import { markAuthorless, rebuildEdges, USER_KEYS } from './mention-edges';
import { readOnlyQuery } from './read-only-query';
import { Server } from './server';
import type { StoreState } from './store-node';
import { markUpgraded, noStore, prepareStore, readFormatVersion, readState, whileLocked } from './store-node';
import type { StoredTweet } from './stored-tweets';
import { recordOf, RETURN_TWEET } from './stored-tweets';
import { toCypher, withFieldNames } from './to-cypher';
import { writeInGroups } from './write-in-groups';
import type { Step } from './write-step';
import { writeStep } from './write-step';

const hasNothingPending = ({ pendingHandles, pendingGames }: StoreState): boolean =>
  pendingHandles.length + pendingGames.length === 0;

/** The property graph on a Neo4j server, beside whatever else the database holds. */
export class Neo4jEngine implements Engine {
  private hasMentionEdges = true;
  private whyNoWebLinks?: string;

  private constructor(
    private readonly server: Server,
    private readonly options: StoreOptions,
    private readonly hasStore: boolean,
  ) {}

  static async open(url: string, options: StoreOptions): Promise<Neo4jEngine> {
    const server = await Server.connect(serverAddress(url));
    try {
      const state = await readState(server);
      if (options.access === 'write') await prepareStore(server);
      else if (state && !hasNothingPending(state)) {
        options.onNotice?.(
          `An import into ${server.name} is under way or was cut short, so some tweets are not yet linked to their ` +
            'users or games. Let it finish, or run it again.',
        );
      }
      const engine = new Neo4jEngine(server, options, options.access === 'write' || state !== undefined);
      const format = (await readFormatVersion(server)) ?? FORMAT_VERSION;
      if (format < FORMAT_VERSION) await engine.upgrade(format);
      return engine;
    } catch (error) {
      await server.close();
      throw error;
    }
  }

  /** Many transactions, each of whole tweets. What one leaves unfinished is noted in the store, for any import to do. */
  async store(batches: AsyncIterable<Batch>, onDisagreement?: (found: Disagreement) => void): Promise<number[]> {
    const kept: number[] = [];
    const fixtures = new Fixtures();
    const disagreements = new Disagreements();
    let state = await this.state();
    const write = async (step: Step): Promise<void> => {
      const [firsts, after] = await whileLocked(
        this.server,
        this.options,
        async (run, locked) => [await writeStep(run, locked, step), locked] as const,
      );
      firsts.forEach((tweets, source) => {
        kept[source] = (kept[source] ?? 0) + tweets;
      });
      state = after;
    };
    await writeInGroups(batches, async (group) => {
      for (const batch of group) fixtures.add(batch);
      await write({ batches: group, disagreements });
      while (state.pendingHandles.length > 0) await write({});
    });
    if (!fixtures.isEmpty) await write({ fixtures });
    while (!hasNothingPending(state)) await write({ fixtures: new Fixtures() });
    disagreements.tell(onDisagreement);
    return kept;
  }

  async *dump(): AsyncGenerator<Batch> {
    const { fixtures, attributeNames } = await this.state();
    yield { ...emptyBatch(), attributeNames };
    const users = `MATCH (n:${labelled('User')}) WHERE n.sightings IS NOT NULL RETURN n.key AS key, n.sightings AS sightings`;
    for await (const rows of this.server.parts<{ key: string; sightings: string }>(users)) {
      const accounts = rows.map(({ key, sightings }) => decodeAccount(identityOf(key), sightings));
      yield {
        ...emptyBatch(),
        handles: accounts.flatMap(({ handles }) => handles),
        profiles: accounts.flatMap(({ profiles }) => profiles),
        accountAttributes: accounts.flatMap(({ accountAttributes }) => accountAttributes),
      };
    }
    const tweets = `MATCH (t:${labelled('Tweet')}) WHERE t.rank IS NOT NULL ${RETURN_TWEET}`;
    for await (const rows of this.server.parts<StoredTweet>(tweets)) {
      yield { ...emptyBatch(), tweets: rows.map(recordOf) };
    }
    yield { ...emptyBatch(), ...fixtures };
  }

  async traverse(traversal: Traversal): Promise<Row[]> {
    const { text, parameters } = this.cypherFor(traversal);
    return withFieldNames(await this.stored.read<Row>(text, parameters), traversal);
  }

  async *scan(traversal: Traversal): AsyncGenerator<Row[]> {
    const { text, parameters } = this.cypherFor(traversal);
    for await (const rows of this.stored.parts<Row>(text, parameters)) yield withFieldNames(rows, traversal);
  }

  statement(traversal: Traversal): Statement {
    return toCypher(traversal, this.hasMentionEdges);
  }

  usersOf(refs: readonly UserRef[]): Promise<Map<UserRef, User>> {
    return findUsers(this.stored, refs);
  }

  allUsers(): Promise<User[]> {
    return allUsers(this.stored);
  }

  async attributes(): Promise<Attribute[]> {
    return (await this.state()).attributeNames;
  }

  async accountAttributes(): Promise<AccountAttribute[]> {
    if (!(await this.attributes()).some(({ ofAccounts }) => ofAccounts)) return [];
    const rows = await this.server.read<{ key: string; sightings: string }>(
      `MATCH (n:${labelled('User')}) WHERE size(${attributePairsOf('n')}) > 0 RETURN n.key AS key, n.sightings AS sightings`,
    );
    const stated = rows.flatMap(({ key, sightings }) => {
      const user = identityOf(key);
      return attributesOfUser(user, decodeAccount(user, sightings));
    });
    return resolveAttributes(stated);
  }

  async fixtures(): Promise<FixtureList> {
    return (await this.state()).fixtures;
  }

  async checkpoint(name: string): Promise<string | undefined> {
    return new Map(Object.entries((await this.state()).checkpoints)).get(name);
  }

  query(text: string): Promise<QueryResult> {
    return readOnlyQuery(this.server, text);
  }

  close(): Promise<void> {
    return this.server.close();
  }

  /** The format version changes last, so an upgrade that is cut short is done again on the next opening. */
  private async upgrade(format: number): Promise<void> {
    const { server, options } = this;
    const store = `The store in ${server.name}`;
    const isFirstFormat = format < FIRST_WITH_WEB_LINKS;
    this.hasMentionEdges = !isFirstFormat;
    try {
      await prepareStore(server);
      if (isFirstFormat) await this.addMentionEdges();
      await this.store(recordsForUpgrade(format, this));
      await markUpgraded(server);
      this.hasMentionEdges = true;
      options.onNotice?.(upgradedNotice(store, format));
    } catch (error) {
      if (options.access === 'write') throw error;
      // Any later format holds all that a question needs.
      if (!isFirstFormat) return;
      this.whyNoWebLinks = `${store} has an older format, with no web links, and could not be upgraded. ${messageOf(error)}`;
      options.onNotice?.(`${this.whyNoWebLinks} It is read as it is.`);
    }
  }

  private async addMentionEdges(): Promise<void> {
    const { server, options } = this;
    let last: string | undefined = USER_KEYS.after;
    while (last !== undefined) {
      const after: string = last;
      last = await whileLocked(server, options, (run) => rebuildEdges(run, after));
    }
    let hasMore = true;
    while (hasMore) hasMore = await whileLocked(server, options, markAuthorless);
  }

  /** A store that could not be upgraded answers all else, and must not seem to have no web links. */
  private cypherFor(traversal: Traversal): Statement {
    const statement = this.statement(traversal);
    if (this.whyNoWebLinks && statement.text.includes('LINKS_TO')) throw new TweetgraphError(this.whyNoWebLinks);
    return statement;
  }

  /** Only `query` makes sense on a database that holds no store. */
  private get stored(): Server {
    if (!this.hasStore) throw noStore(this.server);
    return this.server;
  }

  private async state(): Promise<StoreState> {
    const state = await readState(this.server);
    if (!state) throw noStore(this.server);
    return state;
  }
}
