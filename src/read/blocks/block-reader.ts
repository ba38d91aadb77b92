import { JsonLines } from '../json/read-json';
import type { Chunk } from '../reading';
import { Sink } from '../sink';
import { CsvLines } from '../table/read-csv';
import type { BlockResult, LineReader, Recipe, Remark } from './block';
import { inSteps } from './read-in-blocks';

/** Writes down what it is told, for the input's own sink to hear in the order of the blocks. */
class RecordingSink extends Sink {
  remarks: Remark[] = [];
  firstLine = 1;

  override format(name: string): void {
    if (this.report.format !== name) this.remarks.push(['format', (this.report.format = name)]);
  }

  override notice(noun: string): void {
    this.remarks.push(['notice', noun]);
  }

  override warn(sentence: string): void {
    this.remarks.push(['warn', sentence]);
  }

  override skip(reason: string, line = this.line): void {
    this.remarks.push(['skip', reason, line - this.firstLine]);
  }

  override flaw(kind: string, detail: string, line = this.line): void {
    this.remarks.push(['flaw', kind, detail, line - this.firstLine]);
  }
}

/** Reads blocks from anywhere in one input. It starts afresh after any that it could not finish. */
export class BlockReader {
  private state?: { sink: RecordingSink; reader: LineReader };

  constructor(private readonly recipe: Recipe) {}

  read(bytes: Buffer, onChunk: (chunk: Chunk) => void): Omit<BlockResult, 'batch'> | undefined {
    const { sink, reader } = (this.state ??= this.start());
    const { report } = sink;
    [sink.remarks, sink.firstLine, sink.isUseful, report.posts, report.format] = [[], reader.line, false, 0, ''];
    for (const chunk of inSteps(reader, bytes, sink)) onChunk(chunk);
    if (reader.isAtRest)
      return {
        lines: reader.line - sink.firstLine,
        posts: report.posts,
        isUseful: sink.isUseful,
        remarks: sink.remarks,
      };
    sink.close();
    return (this.state = undefined);
  }

  private start(): { sink: RecordingSink; reader: LineReader } {
    const { recipe } = this;
    const sink = new RecordingSink(recipe.file, recipe.options);
    if (recipe.kind === 'json') return { sink, reader: new JsonLines(recipe.lineEnd, sink, recipe.companions) };
    const reader = new CsvLines(recipe.dialect, recipe.lineEnd, sink);
    reader.startAfter(recipe.firstRows);
    sink.take();
    return { sink, reader };
  }
}
