import fs from 'node:fs';
import { fileError } from '../errors';
import type { Bytes } from './bytes/peek';
import { checkReadOptions } from './options';
import { readBytes } from './read-stream';
import type { Chunk, ReadOptions, ReadProgress } from './reading';
import { Relations } from './relational/relations';
import { Sink } from './sink';

const PIECE_BYTES = 1024 * 1024;

/** Reads files of any supported format, recognised by content. `-` is standard input. */
export async function* readInputs(
  paths: readonly string[],
  options: ReadOptions = {},
  onProgress?: (progress: ReadProgress) => void,
): AsyncGenerator<Chunk> {
  await checkReadOptions(options);
  const sizes = paths.map(sizeOf);
  const totalBytes = sizes.includes(undefined) ? undefined : sizes.reduce((sum = 0, size = 0) => sum + size, 0);
  let bytesRead = 0;
  async function* open(path: string, file: string): Bytes {
    const stream: Bytes = path === '-' ? process.stdin : fs.createReadStream(path, { highWaterMark: PIECE_BYTES });
    for await (const piece of stream) {
      bytesRead += piece.length;
      onProgress?.({ file, bytesRead, totalBytes });
      yield piece;
    }
  }
  const relations = new Relations();
  let hasTweets = false;
  try {
    for (const path of paths) {
      const sink = new Sink(path === '-' ? 'standard input' : path, options, relations);
      try {
        yield* readBytes(open(path, sink.file), sink);
        sink.requireContent();
        yield* sink.drain();
        hasTweets ||= sink.report.posts > 0;
        yield { report: sink.report, posts: [] };
      } catch (error) {
        throw fileError('read', sink.file, error);
      } finally {
        sink.close();
      }
    }
    yield* relations.end(hasTweets);
  } finally {
    relations.tweets.dispose();
  }
}

function sizeOf(path: string): number | undefined {
  try {
    const stats = path === '-' ? undefined : fs.statSync(path);
    return stats?.isFile() ? stats.size : undefined;
  } catch (error) {
    throw fileError('read', path, error);
  }
}
