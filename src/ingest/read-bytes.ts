import { gunzip } from './bytes/gunzip';
import { type Bytes, peek, startsWith } from './bytes/peek';
import { readText } from './read-text';
import type { Chunk } from './reading';
import type { Sink } from './sink';

const GZIP = '\x1f\x8b';

/** Reads a live stream, yielding records as they arrive. */
export async function* readBytes(source: Bytes, sink: Sink): AsyncGenerator<Chunk> {
  sink.isLive = true;
  const [head, bytes] = await peek(source, ({ length }) => length >= GZIP.length);
  yield* readText(startsWith(head, GZIP) ? gunzip(bytes, (reason) => sink.cutShort(reason)) : bytes, sink);
}
