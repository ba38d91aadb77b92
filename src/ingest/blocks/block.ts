// Large files are cut into blocks of whole lines, which other threads read on the guess that each starts a record.
import type { Part } from '../../model/records/records';
import type { Companions } from '../json/companions';
import type { InputReport, ReaderOptions } from '../reading';
import type { Dialect } from '../table/csv-parser';
import type { Row } from '../table/table';

/** What another thread needs to read an input's lines exactly as this one would. */
export type BlockFormat = { file: string; options: ReaderOptions; lineEnd: number } & (
  { kind: 'json'; companions?: Companions } | { kind: 'csv'; dialect: Dialect; firstRows: Row[] }
);

/** Reads text that is pushed into it. */
export interface LineReader {
  push(bytes: Buffer): void;
  /** The number of the line that comes next. */
  line: number;
  /** Nothing is half read, and nothing read so far would change how the next line is read. */
  readonly isAtRest: boolean;
}

/** A call to a sink, with its line counted from the start of the block. */
export type SinkCall =
  | { method: 'format' | 'notice' | 'warn' | 'offer'; text: string }
  | { method: 'skip'; reason: string; line: number }
  | { method: 'flaw'; kind: string; detail: string; line: number };

export interface BlockResult {
  lines: number;
  posts: number;
  unnamedLinks: number;
  isUseful: boolean;
  sinkCalls: SinkCall[];
  part: Part;
}

/** Threads that read blocks, of one input after another. */
export interface WorkerPool {
  /** How many blocks keep all of them busy. */
  capacity: number;
  /** Says how to read the blocks that follow, and whose they are. */
  assign(blockFormat: BlockFormat, report: InputReport): void;
  /** Gives nothing if the block did not end at rest. */
  read(pieces: Buffer[]): Promise<BlockResult | undefined>;
}

/** Gives the pool, which starts when it is first asked for. */
export type StartPool = () => WorkerPool;
