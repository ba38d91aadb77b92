import { createWriteStream } from 'node:fs';
import fs from 'node:fs/promises';
import path from 'node:path';
import { codeOf, fileError, UsageError } from '../model/errors';
import { draftPathIn, removeTemporary } from '../model/temporary-files';
import { isGzipName } from './formats';

/** Text in pieces, so that a large output never has to be one string. */
export type Pieces = Iterable<string> | AsyncIterable<string>;

const BLOCK_LENGTH = 1 << 16;

/** Joins small pieces into blocks that are worth a system call. */
export async function* inBlocks(pieces: Pieces): AsyncGenerator<string> {
  let block = '';
  const isFullWith = (piece: string): boolean => {
    block += piece;
    return block.length >= BLOCK_LENGTH;
  };
  const take = (): string => {
    const full = block;
    block = '';
    return full;
  };
  if (Symbol.iterator in pieces) {
    for (const piece of pieces) if (isFullWith(piece)) yield take();
  } else {
    for await (const piece of pieces) if (isFullWith(piece)) yield take();
  }
  if (block) yield block;
}

/** Has `write` fill a temporary file, which replaces `file` only once it is whole. */
export async function replaceFile(file: string, write: (temporary: string) => Promise<void>): Promise<void> {
  try {
    const existing = await fs.stat(file).catch(() => undefined);
    // A device or a pipe, such as /dev/stdout, must be written to and never replaced.
    if (existing && !existing.isFile()) return await write(file);
    const target = existing ? await fs.realpath(file) : file;
    await fs.access(path.dirname(target));
    const temporary = draftPathIn(path.dirname(target));
    try {
      await write(temporary);
      if (existing) await fs.chmod(temporary, existing.mode);
      await fs.rename(temporary, target);
    } finally {
      removeTemporary(temporary);
    }
  } catch (error) {
    throw fileError('write', file, error);
  }
}

type Blocks = AsyncIterable<string | Uint8Array> | Iterable<Uint8Array>;

async function writeBlocks(file: string, blocks: Blocks): Promise<void> {
  if (!isGzipName(file)) return replaceFile(file, (temporary) => fs.writeFile(temporary, blocks));
  const { pipeline } = await import('node:stream/promises');
  const { createGzip } = await import('node:zlib');
  await replaceFile(file, (temporary) => pipeline(blocks, createGzip(), createWriteStream(temporary)));
}

/** Writes at the pace of the reader. */
async function writeToStandardOutput(blocks: Blocks): Promise<void> {
  for await (const block of blocks) {
    try {
      await new Promise<void>((resolve, reject) => {
        process.stdout.write(block, (error) => (error ? reject(error) : resolve()));
      });
    } catch (error) {
      // The reader, such as `head`, has had enough.
      if (codeOf(error) === 'EPIPE') return;
      throw fileError('write', 'standard output', error);
    }
  }
}

/** Writes text to a file atomically, gzipped if its name ends in `.gz`. */
export const writeFile = (file: string, pieces: Pieces): Promise<void> => writeBlocks(file, inBlocks(pieces));

/** Writes text to a file or, for `-`, to standard output. */
export const writeOutput = (file: string, pieces: Pieces): Promise<void> => writeEncoded(file, inBlocks(pieces));

/** The same for text that is in UTF-8 already. */
export const writeEncoded = (file: string, blocks: Blocks): Promise<void> =>
  file === '-' ? writeToStandardOutput(blocks) : writeBlocks(file, blocks);

/** Writes a binary format to a file or, for `-`, to standard output. */
export async function writeBytes(file: string, bytes: AsyncIterable<Uint8Array>): Promise<void> {
  if (file === '-' && process.stdout.isTTY)
    throw new UsageError('A terminal cannot show this format. Write it to a file with -o FILE.');
  await writeEncoded(file, bytes);
}
