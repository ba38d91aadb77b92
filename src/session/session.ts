import type { Engine } from '../engines/engine';
import { isLake } from '../engines/lake/layout';
import { networkEngine } from '../engines/network-engine';
import type { SparkOptions } from '../engines/store-options';
import type { InputReport } from '../ingest/reading';
import type { Traversal } from '../model/traversal';
import { TweetgraphError, UsageError } from '../model/errors';
import { narrowToGroups } from '../networks/mentions/author-groups';
import { QuestionContext } from '../scope/context';
import type { Scope } from '../scope/scope';
import { narrow } from '../scope/narrow';
import { zoneOf } from '../scope/scope';
import type { LoadOptions } from './load';
import { isStoreFile, Load } from './load';
import { lookAhead } from './look-ahead';
import type { NeededFields } from './needed-fields';
import { narrowNetwork } from './network-scope';
import type { FILE_ENGINES } from './options';
import { storeBatches } from './store-batches';
import { checkSpark, openStoreEngine, storeNamed, temporaryStore } from './stores';

/** Beyond this many tweets, loading a temporary DuckDB file is quicker than building the Graphology graph. */
const MOST_TWEETS_IN_MEMORY = 20_000;

export interface OpenOptions extends LoadOptions, SparkOptions {
  /** Files of tweets or games, or network files, in any supported format. `-` is standard input. */
  files?: readonly string[];
  /** A DuckDB file, a lake or a Neo4j URL. With no `files` either, it is `TWEETGRAPH_DB`, or else `tweetgraph.duckdb`. */
  db?: string;
  /** A table of labels and attributes for the nodes of a network file. */
  nodeTable?: string;
  /** Where `files` are held. By default, in memory if they are small and in a temporary store if not. */
  engine?: (typeof FILE_ENGINES)[number];
}

const needlessNodeTable = (): UsageError =>
  new UsageError('--node-table describes the nodes of a network file, and the input is tweets. Drop it.');

function refuseAccountsAlone(reports: readonly InputReport[]): void {
  const table = reports.find(({ accounts }) => accounts);
  if (!table || reports.some(({ posts, fixtures }) => posts + fixtures > 0)) return;
  throw new TweetgraphError(
    `${table.file} is a table of accounts, and holds no tweets. Give a file of tweets beside it. ` +
      'If it does hold tweets, name their column with --column text=NAME.',
  );
}

/** An engine that holds the tweets asked about, and the warnings from reading them. */
export class Session {
  constructor(
    readonly engine: Engine,
    readonly warnings: readonly string[] = [],
    /** Only for files of tweets: what was read, and how many tweets of each file were new. */
    readonly reading?: { reports: readonly InputReport[]; firstSeen: readonly number[] },
  ) {}

  /** `newStore` makes the store for files that are too large for memory. */
  static async open(
    options: OpenOptions & NeededFields,
    mostInMemory = MOST_TWEETS_IN_MEMORY,
    newStore: () => Promise<Engine> = () => temporaryStore(options.fields),
  ): Promise<Session> {
    const { files = [], db } = options;
    if (files.length > 0 && db !== undefined) {
      throw new UsageError(
        'Give files or --db, not both. To add the files to the store, use: tweetgraph import FILES --db …',
      );
    }
    if (options.nodeTable !== undefined && (files.length === 0 || files.some(isStoreFile))) throw needlessNodeTable();
    const isOneLake = files.length === 1 && options.engine !== 'memory' && isLake(files[0]);
    checkSpark(options, isOneLake ? files[0] : files.length === 0 ? storeNamed(db) : undefined);
    if (files.length === 0) return new Session(await openStoreEngine(storeNamed(db), { ...options, access: 'read' }));
    if (files.length === 1 && options.engine !== 'memory' && isStoreFile(files[0])) {
      return new Session(await openStoreEngine(files[0], { ...options, access: 'read' }));
    }

    const load = new Load(files, options, options.engine !== 'memory', true);
    const reading = load.batches();
    const { isAll, batches } = await lookAhead(reading, options.engine ? 0 : mostInMemory);
    if (load.edgeLists.length > 0) {
      const { warnings } = load;
      const { openNetwork } = await import('./open-network');
      return new Session(networkEngine(await openNetwork(load.edgeLists, options, warnings)), warnings);
    }
    if (options.nodeTable !== undefined) {
      await reading.return(undefined);
      throw needlessNodeTable();
    }
    const isInMemory = options.engine ? options.engine === 'memory' : isAll;
    const engine = isInMemory ? new (await import('../engines/memory/memory-engine')).MemoryEngine() : await newStore();
    try {
      const { kept, warnings } = await storeBatches(engine, batches, load.reports);
      refuseAccountsAlone(load.reports);
      return new Session(engine, [...load.warnings, ...warnings], { reports: load.reports, firstSeen: kept });
    } catch (error) {
      await engine.close();
      throw error;
    }
  }

  /** Begins the asking of one question about the tweets in a scope. */
  async contextFor(scope: Scope, onTraversal?: (traversal: Traversal) => void): Promise<QuestionContext> {
    const whole = new QuestionContext(this.engine, zoneOf(scope), [...this.warnings], onTraversal);
    const context = whole.edgeList ? narrowNetwork(whole, whole.edgeList, scope) : await narrow(whole, scope);
    return narrowToGroups(context, scope);
  }

  close(): Promise<void> {
    return this.engine.close();
  }
}
