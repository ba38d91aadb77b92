import { JsonLines } from '../json/read-json';
import type { Chunk } from '../reading';
import { Sink } from '../sink';
import { CsvLines } from '../table/read-csv';
import type { BlockResult, LineReader, BlockFormat, SinkCall } from './block';
import { inSteps } from './read-in-blocks';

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

  override offer(header: string): void {
    if (!this.report.keepable?.includes(header)) this.sinkCalls.push({ method: 'offer', text: header });
    super.offer(header);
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
}

function start(blockFormat: BlockFormat): State {
  const sink = new RecordingSink(blockFormat.file, blockFormat.options);
  if (blockFormat.kind === 'json')
    return { sink, reader: new JsonLines(blockFormat.lineEnd, sink, blockFormat.companions) };
  const reader = new CsvLines(blockFormat.dialect, blockFormat.lineEnd, sink);
  reader.startAfter(blockFormat.firstRows);
  sink.take();
  return { sink, reader };
}

/** Reads blocks from anywhere in one input. It starts afresh after any that it could not finish. */
export class BlockReader {
  private state: State;

  constructor(private readonly blockFormat: BlockFormat) {
    this.state = start(blockFormat);
  }

  read(bytes: Buffer): Generator<Chunk> {
    const { sink, reader } = this.state;
    sink.sinkCalls = [];
    sink.firstLine = reader.line;
    sink.isUseful = false;
    sink.unnamedLinks = 0;
    sink.report.posts = 0;
    sink.report.keepable = [];
    sink.report.format = '';
    return inSteps(reader, bytes, sink);
  }

  /** The account of the records in the block that was just read, or nothing if it ended within one. */
  account(): Omit<BlockResult, 'part'> | undefined {
    const { sink, reader } = this.state;
    const { unnamedLinks, isUseful, sinkCalls, report } = sink;
    const lines = reader.line - sink.firstLine;
    if (reader.isAtRest) return { lines, posts: report.posts, unnamedLinks, isUseful, sinkCalls };
    sink.close();
    this.state = start(this.blockFormat);
    return undefined;
  }
}
