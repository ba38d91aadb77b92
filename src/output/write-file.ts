import { randomBytes } from 'node:crypto';
import { accessSync, createWriteStream, existsSync, statSync } from 'node:fs';
import fs from 'node:fs/promises';
import path from 'node:path';
import { fileError, UsageError } from '../model/errors';
import { markTemporary, removeTemporary } from '../model/temporary-files';

/** Text in pieces, so that a large output never has to be one string. */
export type Pieces = Iterable<string> | AsyncIterable<string>;

const BLOCK_LENGTH = 1 << 16;

/** Joins small pieces into blocks that are worth a system call. */
async function* inBlocks(pieces: Pieces): AsyncGenerator<string> {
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

/** Refuses, before any work is done, an output that has no folder or would replace one of the inputs. */
export function checkOutputFile(file: string, inputs: readonly string[]): void {
  if (file === '-') return;
  try {
    accessSync(path.dirname(file));
  } catch (error) {
    throw fileError('write', file, error);
  }
  const identity = (name: string): string | undefined => {
    const stats = existsSync(name) ? statSync(name, { bigint: true }) : undefined;
    return stats?.isFile() ? `${stats.dev} ${stats.ino}` : undefined;
  };
  const own = identity(file);
  if (own !== undefined && inputs.some((input) => identity(input) === own)) {
    throw new UsageError(`${file} is an input, and writing to it would destroy it. Choose another name.`);
  }
}

/** Has `write` fill a temporary file, which replaces `file` only once it is whole. */
export async function replaceFile(file: string, write: (temporary: string) => Promise<void>): Promise<void> {
  try {
    const existing = await fs.stat(file).catch(() => undefined);
    // A device or a pipe, such as /dev/stdout, must be written to and never replaced.
    if (existing && !existing.isFile()) return await write(file);
    const target = existing ? await fs.realpath(file) : file;
    await fs.access(path.dirname(target));
    const temporary = markTemporary(path.join(path.dirname(target), `.tweetgraph-${randomBytes(6).toString('hex')}`));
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

/** Writes text to a file atomically. */
export const writeFile = (file: string, pieces: Pieces): Promise<void> =>
  replaceFile(file, (temporary) => fs.writeFile(temporary, inBlocks(pieces)));

/** Writes text to a file or, for `-`, to standard output at the pace of its reader. */
export async function writeOutput(file: string, pieces: Pieces): Promise<void> {
  if (file !== '-') return writeFile(file, pieces);
  for await (const block of inBlocks(pieces)) await new Promise((written) => process.stdout.write(block, written));
}

/** Writes text to a gzip file atomically. */
export async function writeGzipped(file: string, pieces: Pieces): Promise<void> {
  const [{ pipeline }, { createGzip }] = await Promise.all([import('node:stream/promises'), import('node:zlib')]);
  await replaceFile(file, (temporary) => pipeline(inBlocks(pieces), createGzip(), createWriteStream(temporary)));
}
