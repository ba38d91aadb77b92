import { isUtf8 } from 'node:buffer';
import type { MentionColumns } from '../../model/records/records';
import { LF } from '../bytes/ascii';
import { JsonLines } from '../json/read-json';
import type { Chunk } from '../reading';
import { Sink } from '../sink';
import type { Dialect } from '../table/csv-parser';
import { PlainRows } from '../table/plain/rows';
import { CsvLines } from '../table/read-csv';
import type { BlockResult, LineReader, BlockFormat, SinkCall } from './block';
import { inSteps } from './read-in-blocks';

const LEAST_PLAIN_SHARE = 0.1;

/** Writes down what it is told, for the input's own sink to hear in the order of the blocks. */
class RecordingSink extends Sink {
  sinkCalls: SinkCall[] = [];
  firstLine = 1;

  override format(name: string): void {
    if (this.report.format === name) return;
    this.report.format = name;
    this.sinkCalls.push({ method: 'format', text: name });
  }

  override notice(noun: string): void {
    this.sinkCalls.push({ method: 'notice', text: noun });
  }

  override warn(sentence: string): void {
    this.sinkCalls.push({ method: 'warn', text: sentence });
  }

  override skip(reason: string, line = this.line): void {
    this.sinkCalls.push({ method: 'skip', reason, line: line - this.firstLine });
  }

  override flaw(kind: string, detail: string, line = this.line): void {
    this.sinkCalls.push({ method: 'flaw', kind, detail, line: line - this.firstLine });
  }
}

interface State {
  sink: RecordingSink;
  reader: LineReader;
  plain?: PlainRows;
}

/** What a block held, apart from the chunks. */
export interface BlockRead {
  block: Omit<BlockResult, 'batch'>;
  /** The tweets of its plain rows, which are in no chunk. */
  plainMentions?: MentionColumns;
}

function plainRowsOf(
  { table }: CsvLines,
  { delimiter, quoting, width }: Dialect,
  lineEnd: number,
): PlainRows | undefined {
  const layout = table.plainLayout;
  const isUsual = quoting === 'doubled' && lineEnd === LF && /^[,;|\t]$/.test(delimiter);
  return layout && isUsual && width === layout.width ? new PlainRows(layout, delimiter.charCodeAt(0)) : undefined;
}

/** Gives the reader only the lines of the rows that are not plain. */
function readAroundPlainRows(bytes: Buffer, { sink, reader }: State, plain: PlainRows): void {
  plain.open(bytes);
  plain.count = 0;
  for (let at = 0; at < bytes.length;) {
    plain.lines = 0;
    const start = reader.isAtRest ? plain.readFrom(at) : at;
    reader.line += plain.lines;
    at = bytes.indexOf(LF, start) + 1 || bytes.length;
    reader.push(bytes.subarray(start, at));
  }
  sink.report.posts += plain.count;
}

/** Reads blocks from anywhere in one input. It starts afresh after any that it could not finish. */
export class BlockReader {
  private state?: State;

  constructor(
    private readonly blockFormat: BlockFormat,
    /** Only the mention network is wanted, so plain rows may take a short cut. */
    private readonly mentionsOnly = false,
  ) {}

  read(bytes: Buffer, onChunk: (chunk: Chunk) => void): BlockRead | undefined {
    this.state ??= this.start();
    const { sink, reader } = this.state;
    const { report } = sink;
    sink.sinkCalls = [];
    sink.firstLine = reader.line;
    sink.isUseful = false;
    sink.unnamedLinks = 0;
    report.posts = 0;
    report.format = '';
    const plain = this.state.plain && bytes.at(-1) === LF && isUtf8(bytes) ? this.state.plain : undefined;
    if (plain) readAroundPlainRows(bytes, this.state, plain);
    for (const chunk of plain ? sink.drain() : inSteps(reader, bytes, sink)) onChunk(chunk);
    // Trying each row costs more than it saves in a table where few are plain.
    if (plain && plain.count < report.posts * LEAST_PLAIN_SHARE) this.state.plain = undefined;
    if (!reader.isAtRest) {
      sink.close();
      this.state = undefined;
      return undefined;
    }
    const { unnamedLinks, isUseful, sinkCalls } = sink;
    const block = { lines: reader.line - sink.firstLine, posts: report.posts, unnamedLinks, isUseful, sinkCalls };
    return { block, plainMentions: plain?.take() };
  }

  private start(): State {
    const { blockFormat } = this;
    const sink = new RecordingSink(blockFormat.file, blockFormat.options);
    if (blockFormat.kind === 'json')
      return { sink, reader: new JsonLines(blockFormat.lineEnd, sink, blockFormat.companions) };
    const { dialect, lineEnd, firstRows } = blockFormat;
    const reader = new CsvLines(dialect, lineEnd, sink);
    reader.startAfter(firstRows);
    sink.take();
    return { sink, reader, plain: this.mentionsOnly ? plainRowsOf(reader, dialect, lineEnd) : undefined };
  }
}
