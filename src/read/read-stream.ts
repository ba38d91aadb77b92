import { gunzip } from './bytes/gunzip';
import { type Bytes, peek, startsWith } from './bytes/peek';
import { RecordReader } from './json/record-reader';
import { readText } from './read-text';
import type { Chunk, ReadOptions } from './reading';
import { Sink } from './sink';

const GZIP = '\x1f\x8b';

export async function* readBytes(source: Bytes, sink: Sink): AsyncGenerator<Chunk> {
  sink.isLive = true;
  const [head, bytes] = await peek(source, ({ length }) => length >= GZIP.length);
  yield* readText(startsWith(head, GZIP) ? gunzip(bytes, (reason) => sink.cutShort(reason)) : bytes, sink);
}

/** Reads a byte stream, such as a socket, yielding JSON records as they arrive. Ending with no tweets is no error. */
export async function* readStream(source: Bytes, name: string, options: ReadOptions = {}): AsyncGenerator<Chunk> {
  const sink = new Sink(name, options);
  try {
    yield* readBytes(source, sink);
    yield* sink.drain();
    yield { report: sink.report, posts: [] };
  } finally {
    sink.close();
  }
}

/** Gives a function that reads one parsed JSON record at a time. All its chunks share one running report. */
export function createRecordReader(name: string, options: ReadOptions = {}): (record: unknown) => Chunk {
  const sink = new Sink(name, options);
  const reader = new RecordReader(sink);
  return (record) => {
    reader.readValue(record);
    sink.line++;
    return sink.take();
  };
}
