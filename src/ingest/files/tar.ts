import fs from 'node:fs';
import { Readable } from 'node:stream';
import { codeOf, messageOf, TweetgraphError } from '../../model/errors';
import type { Bytes } from '../bytes/peek';
import { addEntry, type Container, PIECE_BYTES } from './input';

const BLOCK = 512;

/** Lists the members of a tar file, each to be read from its place in it. */
export async function openTar(file: string, name: string, onCut: (reason: string) => void): Promise<Container> {
  const { extract } = await import('tar-stream');
  const entries = new Map<string, () => Bytes>();
  const members = extract();
  const source = fs.createReadStream(file, { highWaterMark: PIECE_BYTES });
  source.on('error', (error) => members.destroy(error));
  source.pipe(members);
  let membersEnd = 0;
  try {
    for await (const member of members) {
      const header = member.header as typeof member.header & { byteOffset: number };
      const { name: entry, type, size = 0, byteOffset: start } = header;
      const range = { start, end: start + size - 1, highWaterMark: PIECE_BYTES };
      if (type === 'file' || type === 'contiguous-file') {
        addEntry(entries, entry.replace(/^\.\//, ''), () =>
          size === 0 ? Readable.from([]) : fs.createReadStream(file, range),
        );
      }
      membersEnd = start + Math.ceil(size / BLOCK) * BLOCK;
      member.on('error', () => {}).resume();
    }
  } catch (error) {
    if (codeOf(error)) throw error;
    throw new TweetgraphError(
      `${name} is a damaged or cut-off tar file (${messageOf(error).split('. ')[0]}). Get a whole copy.`,
    );
  } finally {
    source.destroy();
  }
  // A whole tar file ends in empty blocks, and nothing else shows that it was cut between two members.
  if (fs.statSync(file).size < membersEnd + BLOCK)
    onCut('the tar file is cut off after a member, so others may be missing');
  return { entries, close: () => {} };
}
