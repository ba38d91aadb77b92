// A snapshot as the tables of a store. Parts that are not yet compacted are merged here, for a question or for `compact`,
// by the same rules as in a DuckDB file. A table is worked out only when some SQL names it.
import type { PartTable } from '../../model/records/records';
import { PROFILE_COLUMNS } from '../duckdb/schema';
import {
  ACCOUNT_KEYS,
  highest,
  holdersOf,
  holdingOf,
  latestHandlesOf,
  latestProfilesOf,
  usersOf,
} from '../sql/account-rules';
import { mergedAttributeNames } from '../sql/attribute-rules';
import type { Columns, Dialect } from '../sql/dialect';
import { columnList } from '../sql/dialect';
import type { ResolvedFixtures } from '../sql/game-rules';
import { resolveFixtures, tweetsAboutGames } from '../sql/game-rules';
import type { SqlReader } from '../sql/sql-reader';
import {
  collidingIds,
  deletionsOfPosts,
  mergedRivals,
  numberedRivals,
  repeatedLinksOf,
  sharingHash,
  winnersAmong,
} from '../sql/tweet-rules';
import type { LakeBackend } from './backend';
import type { Manifest } from './manifest';
import { pathsOf } from './manifest';
import type { MergedTable } from './schema';
import { columnsOf, MERGED_TABLES, namesOf, TWEET_FILE_COLUMNS, tweetsFromFiles } from './schema';
import type { Snapshot } from './snapshot';
import { fixturesOf } from './snapshot';

interface Step {
  /** The table's name in SQL. */
  table: string;
  define: () => Promise<void>;
  defined?: Promise<void>;
}

export class LakeTables implements SqlReader {
  readonly dialect: Dialect;
  private readonly steps: Step[] = [];

  constructor(
    private readonly backend: LakeBackend,
    private readonly snapshot: Snapshot,
  ) {
    this.dialect = backend.dialect;
    if (snapshot.pending.length === 0) {
      for (const table of MERGED_TABLES) this.addStored(table, table);
    } else {
      this.addTweets();
      this.addAccounts();
      this.addAttributes();
      this.addGames();
    }
  }

  /** Has the backend define the tables that some SQL names. */
  defineFor(sql: string): Promise<void> {
    return this.define(this.steps, sql);
  }

  defineAll(): Promise<void> {
    return this.defineFor(MERGED_TABLES.map((name) => this.dialect.table(name)).join(' '));
  }

  async rows<Shape>(select: string): Promise<Shape[]> {
    await this.defineFor(select);
    return this.backend.rows<Shape>(select);
  }

  async *chunks<Shape>(select: string): AsyncGenerator<Shape[]> {
    await this.defineFor(select);
    yield* this.backend.chunks<Shape>(select);
  }

  private addTweets(): void {
    const { dialect } = this;
    const columns = namesOf('tweets');
    const stored = this.addStored('stored_tweets', 'tweets');
    const stated = this.addStated('stated_tweets', 'tweets');
    const records = this.add('View', 'tweetRecords', () => unionOf(stored, stated));
    const deletions = this.add('Kept', 'deletions', () => deletionsOfPosts(dialect, records, columnsOf('tweets')));
    const incoming = `(${unionOf(stated, deletions)})`;
    const colliding = this.add('Kept', 'colliding', () => collidingIds(incoming, stored, sharingHash(incoming)));
    const sifted = (join: 'SEMI' | 'ANTI', rows: string): string =>
      `SELECT r.* FROM ${rows} r ${join} JOIN ${colliding} c ON c.id = r.id`;
    const contenders = `(${sifted('SEMI', `(${unionOf(records, deletions)})`)})`;
    const rivals = this.add('Kept', 'rivals', () => numberedRivals(dialect, contenders, columns));
    const winners = `(${winnersAmong(dialect, rivals, columns)})`;
    const merged = this.add('Kept', 'mergedRivals', () => mergedRivals(dialect, rivals, winners, columns));
    this.add('View', 'tweets', () => `${sifted('ANTI', records)} UNION ALL SELECT * FROM ${merged}`);
  }

  private addAccounts(): void {
    const { dialect } = this;
    const [handles, profiles] = (['handles', 'profiles'] as const).map((table) => {
      const records = this.addRecords(table);
      return this.add('Kept', table, () => highest(records, ACCOUNT_KEYS[table], namesOf(table)));
    });
    const accounts = { handles, profiles, holding: this.add('Kept', 'holding', () => holdingOf(handles)) };
    const holders = this.add('Kept', 'holders', () => holdersOf(dialect, accounts));
    const latest = {
      handles: this.add('Kept', 'latestHandles', () => latestHandlesOf(accounts, holders)),
      profiles: this.add('Kept', 'latestProfiles', () => latestProfilesOf(accounts, holders, PROFILE_COLUMNS)),
      holding: accounts.holding,
    };
    this.add('Kept', 'users', () => usersOf(latest, PROFILE_COLUMNS));
    this.add('Kept', 'repeatedLinks', async () => {
      const hasHolders = (await this.rows(`SELECT ref FROM ${holders} LIMIT 1`)).length > 0;
      return hasHolders ? repeatedLinksOf(dialect, dialect.table('tweets')) : this.inline(columnsOf('repeatedLinks'));
    });
  }

  private addAttributes(): void {
    const names = this.addRecords('attributeNames');
    this.add('View', 'attributeNames', () => mergedAttributeNames(names));
    const cells = this.addRecords('accountAttributes');
    this.add('Kept', 'accountAttributes', () => `SELECT DISTINCT * FROM ${cells}`);
  }

  private addGames(): void {
    let resolving: Promise<ResolvedFixtures> | undefined;
    const resolved = (): Promise<ResolvedFixtures> => {
      resolving ??= resolveFixtures(this, fixturesOf(this.snapshot));
      return resolving;
    };
    for (const table of ['teams', 'games'] as const)
      this.add('View', table, async () => this.inline(columnsOf(table), (await resolved())[table]));
    this.add('Kept', 'about', async () => {
      const about = await tweetsAboutGames(this, this.dialect.table('tweets'), await resolved());
      return about ?? this.inline(columnsOf('about'));
    });
  }

  /** SQL for a table's rows in the generation and in the parts together. */
  private addRecords(table: PartTable): string {
    return `(${unionOf(this.addStored(`stored_${table}`, table), this.addStated(`stated_${table}`, table))})`;
  }

  /** One of the generation's tables. */
  private addStored(name: string, table: MergedTable): string {
    const manifests = this.snapshot.merged ? [this.snapshot.merged] : [];
    if (table !== 'tweets') return this.addFiles(name, manifests, table, columnsOf(table));
    const files = this.addFiles('tweetFiles', manifests, table, TWEET_FILE_COLUMNS);
    return this.add('View', name, () => tweetsFromFiles(files));
  }

  /** One table of all the parts that the generation does not hold. */
  private addStated(name: string, table: PartTable): string {
    return this.addFiles(name, this.snapshot.pending, table, columnsOf(table));
  }

  private addFiles(name: string, manifests: readonly Manifest[], table: string, columns: Columns): string {
    const paths = pathsOf(manifests, table);
    if (paths.length === 0) return this.add('View', name, () => this.inline(columns));
    return this.addStep(name, () => this.backend.defineFiles(name, { paths, columns }));
  }

  private add(kind: 'View' | 'Kept', name: string, selectOf: () => string | Promise<string>): string {
    const earlier = [...this.steps];
    return this.addStep(name, async () => {
      const select = await selectOf();
      await this.define(earlier, select);
      await this.backend[`define${kind}`](name, select);
    });
  }

  private addStep(name: string, define: Step['define']): string {
    const table = this.dialect.table(name);
    this.steps.push({ table, define });
    return table;
  }

  private async define(steps: readonly Step[], sql: string): Promise<void> {
    for (const step of steps.filter(({ table }) => sql.includes(table))) {
      step.defined ??= step.define();
      await step.defined;
    }
  }

  private inline(columns: Columns, rows: readonly object[] = []): string {
    return `SELECT ${columnList(Object.keys(columns))} FROM ${this.dialect.inlineTable(columns, rows)} given`;
  }
}

const unionOf = (...tables: string[]): string => tables.map((table) => `SELECT * FROM ${table}`).join(' UNION ALL ');
