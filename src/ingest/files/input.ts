import fs from 'node:fs';
import path from 'node:path';
import type { Bytes } from '../bytes/peek';

export const PIECE_BYTES = 1024 * 1024;

/** Something to read: a file, standard input, or an entry of a zip. */
export interface Input {
  /** As messages show it. */
  name: string;
  /** Where it lies on disk, if it is an ordinary file. */
  path?: string;
  /** The bytes that it adds to the whole, as it lies on disk. Unknown for a pipe. */
  size?: number;
  open(): Bytes;
  /** The file of that name beside it. */
  sibling(name: string): Input | undefined;
}

export const baseNameOf = (name: string): string => name.replace(/^.*[/\\]/s, '');

export function fileInput(file: string): Input {
  const stats = fs.statSync(file);
  return {
    name: file,
    ...(stats.isFile() && { path: file, size: stats.size }),
    open: () => fs.createReadStream(file, { highWaterMark: PIECE_BYTES }),
    sibling(name) {
      const other = path.join(path.dirname(file), name);
      return fs.statSync(other, { throwIfNoEntry: false })?.isFile() ? fileInput(other) : undefined;
    },
  };
}

export const standardInput: Input = { name: 'standard input', open: () => process.stdin, sibling: () => undefined };

/** A zip or tar file. */
export interface Container {
  /** By path within it. */
  entries: Map<string, () => Bytes>;
  close: () => void;
}

/** Appending to an archive can give two members one name. The later one is listed under its place, as `member 7/…`. */
export function addEntry(entries: Container['entries'], path: string, open: () => Bytes): void {
  let name = path;
  while (entries.has(name)) name = `member ${entries.size + 1}/${name}`;
  entries.set(name, open);
}

/** The entries of a zip or tar file as inputs, in order of name. */
export function entryInputs(container: string, entries: ReadonlyMap<string, () => Bytes>): Input[] {
  const inputOf = (entry: string): Input | undefined => {
    const open = entries.get(entry);
    return (
      open && { name: `${container}/${entry}`, open, sibling: (name) => inputOf(entry.replace(/[^/]*$/, () => name)) }
    );
  };
  const isHidden = (entry: string): boolean => /(?:^|\/)(?:\.[^./]|__MACOSX\/)/.test(entry);
  return [...entries.keys()].sort().flatMap((entry) => (isHidden(entry) ? [] : (inputOf(entry) ?? [])));
}

/** All of a small input, or nothing if it is over `limit`. */
export async function wholeOf(bytes: AsyncIterable<Uint8Array>, limit: number): Promise<Buffer | undefined> {
  const pieces: Uint8Array[] = [];
  let size = 0;
  for await (const piece of bytes) {
    size += piece.length;
    if (size > limit) return undefined;
    pieces.push(piece);
  }
  return Buffer.concat(pieces);
}
