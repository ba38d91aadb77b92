import type { Engine } from '../engines/engine';
import type { Traversal } from '../model/traversal';
import { UsageError } from '../model/errors';
import { QuestionContext } from '../scope/context';
import type { Scope } from '../scope/scope';
import { narrow, zoneOf } from '../scope/scope';
import type { NeededFields, LoadOptions } from './load';
import { isStoreFile, Load } from './load';
import { lookAhead } from './look-ahead';
import { openStoreEngine, storeNamed, temporaryStore } from './stores';

export const FILE_ENGINES = ['memory', 'duckdb'] as const;

/** Beyond this many tweets, loading a temporary DuckDB file is quicker than building the Graphology graph. */
const MOST_TWEETS_IN_MEMORY = 20_000;

export interface OpenOptions extends LoadOptions {
  /** Files of tweets or games, in any supported format. `-` is standard input. */
  files?: readonly string[];
  /** A DuckDB file or a Neo4j URL. With no `files` either, it is `TWEETGRAPH_DB`, or else `tweetgraph.duckdb`. */
  db?: string;
  /** Where `files` are held. By default, in memory if they are small and in a temporary store if not. */
  engine?: (typeof FILE_ENGINES)[number];
}

/** An engine that holds the tweets asked about, and the warnings from reading them. */
export class Session {
  private constructor(
    readonly engine: Engine,
    readonly warnings: readonly string[] = [],
  ) {}

  static async open(options: OpenOptions & NeededFields, mostInMemory = MOST_TWEETS_IN_MEMORY): Promise<Session> {
    const { files = [], db } = options;
    if (files.length > 0 && db !== undefined) {
      throw new UsageError(
        'Give files or --db, not both. To add the files to the store, use: tweetgraph import FILES --db …',
      );
    }
    if (files.length === 0) return new Session(await openStoreEngine(storeNamed(db), { ...options, access: 'read' }));
    if (files.length === 1 && options.engine !== 'memory' && isStoreFile(files[0])) {
      return new Session(await openStoreEngine(files[0], { ...options, access: 'read' }));
    }

    const load = new Load(files, options, true);
    const { isAll, batches } = await lookAhead(load.batches(), options.engine ? 0 : mostInMemory);
    const isInMemory = options.engine ? options.engine === 'memory' : isAll;
    const engine = isInMemory
      ? new (await import('../engines/memory/memory-engine')).MemoryEngine()
      : await temporaryStore(options.linksOnly);
    try {
      await engine.store(batches);
    } catch (error) {
      await engine.close();
      throw error;
    }
    return new Session(engine, load.warnings);
  }

  /** Begins the asking of one question about the tweets in a scope. */
  contextFor(scope: Scope, onTraversal?: (traversal: Traversal) => void): Promise<QuestionContext> {
    return narrow(new QuestionContext(this.engine, zoneOf(scope), [...this.warnings], onTraversal), scope);
  }

  close(): Promise<void> {
    return this.engine.close();
  }
}
