import type { LineReader } from '../blocks/block';
import { readInBlocks } from '../blocks/read-in-blocks';
import type { Bytes } from '../bytes/peek';
import type { Chunk } from '../reading';
import type { Sink } from '../sink';
import type { Companions } from './companions';
import { RecordReader } from './record-reader';
import { JsonSplitter } from './splitter';

export class JsonLines implements LineReader {
  private readonly reader: RecordReader;
  private readonly splitter: JsonSplitter;

  constructor(
    lineEnd: number,
    private readonly sink: Sink,
    companions?: Companions,
  ) {
    this.reader = new RecordReader(sink, companions);
    const record = (text: string, line: number): boolean => {
      sink.line = line;
      return this.reader.readText(text);
    };
    const fault = (reason: string, line: number): void => sink.skip(reason, line);
    this.splitter = new JsonSplitter({ record, fault }, lineEnd, sink.isLive);
  }

  get line(): number {
    return this.splitter.line;
  }

  set line(line: number) {
    this.splitter.line = line;
  }

  get isAtRest(): boolean {
    return this.splitter.isAtRest && !this.reader.isHolding;
  }

  push(bytes: Buffer): void {
    this.splitter.push(bytes);
    if (this.sink.isLive) this.reader.flush();
  }

  end(): Generator<Chunk> {
    this.splitter.end();
    return this.reader.end();
  }
}

export async function* readJson(
  bytes: Bytes,
  lineEnd: number,
  sink: Sink,
  companions?: Companions,
): AsyncGenerator<Chunk> {
  const lines = new JsonLines(lineEnd, sink, companions);
  yield* readInBlocks(bytes, lines, sink, () => ({
    kind: 'json',
    file: sink.file,
    options: sink.options,
    lineEnd,
    companions,
  }));
  yield* lines.end();
}
