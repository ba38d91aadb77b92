import { TweetgraphError } from '../../model/errors';
import type { Engine } from '../engine';
import type { Columns } from '../sql/dialect';
import type { SqlReader } from '../sql/sql-reader';

type Answering = 'statement' | 'traverse' | 'scan' | 'numbered' | 'numberedPages' | 'query' | 'close';

/** A backend's own report of a file that it cannot read. The lake's checksums can say more. */
export class UnreadableFile extends TweetgraphError {}

/** Some of the lake's Parquet files, which together hold one table. */
export interface ParquetFiles {
  /** Relative to the lake, with forward slashes. There is at least one. */
  paths: string[];
  /** The columns to read. The files may have others. */
  columns: Columns;
}

/**
 * The SQL engine that works for a lake: DuckDB, or Spark. It is told which tables there are, and then answers from them.
 * A table that is defined as `name` is `dialect.table(name)` in SQL. Calls may overlap.
 */
export interface LakeBackend extends SqlReader, Required<Pick<Engine, Answering>> {
  /** A file that is missing or unreadable must be an error, now or when the table is read. */
  defineFiles(name: string, files: ParquetFiles): Promise<void>;
  defineView(name: string, select: string): Promise<void>;
  /** Like a view, but it is read several times, so its rows are worth keeping. */
  defineKept(name: string, select: string): Promise<void>;
  /** Writes files that end in `.parquet` into a new folder, which is relative to the lake and whose parent exists. */
  writeParquet(select: string, folder: string, partitionBy: readonly string[]): Promise<void>;
}

/** Starts a backend for the lake in a folder. */
export type OpenBackend = (folder: string) => Promise<LakeBackend>;
