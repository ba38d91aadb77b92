import { isLake } from '../engines/lake/layout';
import { isNeo4jUrl, shownStore } from '../engines/server-url';
import { isDuckDbFile } from '../engines/store-file';
import { noTweetsError } from '../engines/network-engine';
import { foldAttribute, namesToKeep } from '../model/attributes';
import type { EdgeList } from '../model/edge-list';
import { onFile } from '../model/errors';
import { NothingToRead } from '../ingest/faults';
import { edgeListsAmong } from '../ingest/networks/network-inputs';
import type { InputReport, ReadOptions, ReadProgress } from '../ingest/reading';
import { derive } from '../ingest/counting/derive';
import { ALL_FIELDS } from '../model/records/fields';
import { withOnlyAttributes } from '../model/records/merge-attributes';
import type { Batch } from '../model/records/records';
import { collectedIn, emptyBatch } from '../model/records/records';
import { toBatch } from '../ingest/counting/to-batch';
import type { NeededFields } from './needed-fields';
import { openStoreEngine } from './stores';
import { ThreadPool, threadCount } from './threads/thread-pool';

export interface Progress extends ReadProgress {
  tweets: number;
  /** Reading is over, and the graph is being put together. */
  isSettling: boolean;
}

export interface LoadOptions extends ReadOptions {
  /** How many seconds to wait for a store that another program holds. By default, 30. */
  wait?: number;
  onProgress?: (progress: Progress) => void;
  /** Hears of a delay, such as a wait for a store. */
  onNotice?: (message: string) => void;
}

export function isStoreFile(file: string): boolean {
  return isNeo4jUrl(file) || isLake(file) || onFile('read', file, () => isDuckDbFile(file));
}

/** One reading of some inputs, which may be files of tweets or whole stores. */
export class Load {
  /** In the order of the batches' `source`. */
  readonly reports: InputReport[] = [];
  /** If the inputs turn out to be network files, their edges, once the last batch has come. */
  edgeLists: EdgeList[] = [];
  private progress: Progress = { file: '', bytesRead: 0, tweets: 0, isSettling: false };

  constructor(
    private readonly files: readonly string[],
    private readonly options: LoadOptions & NeededFields,
    /** Whoever stores the batches takes parts. */
    private readonly mayUseThreads = false,
    /** Whoever asked looks at `edgeLists`. For anyone else a network file is an error. */
    private readonly mayBeNetwork = false,
  ) {}

  get warnings(): string[] {
    return this.reports.flatMap(({ warnings }) => warnings);
  }

  async *batches(): AsyncGenerator<Batch> {
    const stores = this.files.filter(isStoreFile);
    const others = this.files.filter((file) => !stores.includes(file));
    if (others.length > 0) yield* this.read(others);
    for (const file of stores) yield* this.copy(file);
    this.edgeLists = edgeListsAmong(this.reports, this.files);
    if (this.edgeLists.length > 0 && !this.mayBeNetwork) throw noTweetsError(this.edgeLists[0], 'a store');
    this.report({ isSettling: true });
  }

  private async *read(files: string[]): AsyncGenerator<Batch> {
    const { readInputs } = await import('../ingest/read-inputs');
    const { fields = ALL_FIELDS, inputTz, dateOrder, encoding, columns, postedBy, strict, keep } = this.options;
    const options = { fields, inputTz, dateOrder, encoding, columns, postedBy, strict, keep };
    let pool: ThreadPool | undefined;
    const startPool = (): ThreadPool => {
      pool ??= new ThreadPool((format, report) => ({
        blockFormat: { ...format, options },
        source: this.sourceOf(report),
        fields,
      }));
      return pool;
    };
    const offer = this.mayUseThreads && threadCount() > 1 ? startPool : undefined;
    try {
      for await (const chunk of readInputs(files, this.options, (progress) => this.report(progress), offer)) {
        const { part, report } = chunk;
        const source = this.sourceOf(report);
        yield this.counted(
          part ? { ...emptyBatch(source), part } : await derive(toBatch(chunk, source, fields), fields),
        );
      }
    } catch (error) {
      const followsNetwork = error instanceof NothingToRead && this.reports.some((report) => report.edgeLists);
      if (!followsNetwork) throw error;
      throw new NothingToRead(`${error.message} If it describes the network's nodes, put --node-table before it.`);
    } finally {
      pool?.dismiss();
    }
  }

  private sourceOf(report: InputReport): number {
    const known = this.reports.lastIndexOf(report);
    return known < 0 ? this.reports.push(report) - 1 : known;
  }

  private async *copy(db: string): AsyncGenerator<Batch> {
    const store = await openStoreEngine(db, { ...this.options, access: 'read' });
    const file = shownStore(db);
    const report: InputReport = {
      file,
      format: 'tweetgraph store',
      posts: 0,
      fixtures: 0,
      notices: 0,
      skipped: 0,
      warnings: [],
    };
    const source = this.reports.push(report) - 1;
    const kept = namesToKeep(this.options)?.map(foldAttribute);
    this.report({ file, totalBytes: undefined });
    try {
      for await (const batch of store.dump()) {
        report.posts += collectedIn(batch);
        report.fixtures += (batch.teams?.length ?? 0) + (batch.games?.length ?? 0);
        yield this.counted({ ...(kept ? withOnlyAttributes(batch, kept) : batch), source });
      }
    } finally {
      await store.close();
    }
  }

  private counted(batch: Batch): Batch {
    this.report({ tweets: this.progress.tweets + collectedIn(batch) });
    return batch;
  }

  private report(change: Partial<Progress>): void {
    this.progress = { ...this.progress, ...change };
    this.options.onProgress?.(this.progress);
  }
}
