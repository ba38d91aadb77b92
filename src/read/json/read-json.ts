import type { Bytes } from '../bytes/peek';
import type { Chunk } from '../reading';
import type { Sink } from '../sink';
import type { Companions } from './format';
import { RecordReader } from './record-reader';
import { JsonSplitter } from './splitter';

export async function* readJson(
  bytes: Bytes,
  lineEnd: number,
  sink: Sink,
  companions?: Companions,
): AsyncGenerator<Chunk> {
  const reader = new RecordReader(sink, companions);
  const splitter = new JsonSplitter(
    {
      record(text, line) {
        sink.line = line;
        return reader.readText(text);
      },
      fault: (reason, line) => sink.skip(reason, line),
    },
    lineEnd,
  );
  for await (const piece of bytes) {
    splitter.push(piece);
    if (sink.isLive) reader.flush();
    yield* sink.drain();
  }
  splitter.end();
  yield* reader.end();
}
