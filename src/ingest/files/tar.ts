import fs from 'node:fs';
import { Readable } from 'node:stream';
import { TweetgraphError } from '../../model/errors';
import type { Bytes } from '../bytes/peek';
import { PIECE_BYTES } from './input';
import type { Container } from './zip';

const BLOCK = 512;
const LONGEST_NAME = 4096;

export function openTar(file: string, name: string): Container {
  const entries = new Map<string, () => Bytes>();
  const descriptor = fs.openSync(file, 'r');
  const textAt = (start: number, length: number): string => {
    const bytes = Buffer.alloc(length);
    fs.readSync(descriptor, bytes, 0, length, start);
    return bytes.toString().split('\0')[0];
  };
  try {
    const fileSize = fs.fstatSync(descriptor).size;
    let longName: string | undefined;
    for (let at = 0; textAt(at, 100) !== '';) {
      const start = at + BLOCK;
      const size = parseInt(textAt(at + 124, 12), 8);
      const kind = textAt(at + 156, 1);
      if (!(size >= 0 && start + size <= fileSize)) {
        throw new TweetgraphError(`${name} is a cut-off tar file, or has an entry of over 8 GB. Unpack it first.`);
      }
      // GNU tar and pax each put a long name in an entry of its own, ahead of the file's.
      const extension = kind === 'L' || kind === 'x' ? textAt(start, Math.min(size, LONGEST_NAME)) : undefined;
      if (kind === '0' || kind === '') {
        const entry = longName ?? [textAt(at + 345, 155), textAt(at, 100)].filter((part) => part !== '').join('/');
        const range = { start, end: start + size - 1, highWaterMark: PIECE_BYTES };
        entries.set(entry.replace(/^\.\//, ''), () =>
          size === 0 ? Readable.from([]) : fs.createReadStream(file, range),
        );
      }
      longName = kind === 'L' ? extension : / path=(.*)/.exec(extension ?? '')?.[1];
      at = start + Math.ceil(size / BLOCK) * BLOCK;
    }
  } finally {
    fs.closeSync(descriptor);
  }
  return { entries, close: () => {} };
}
