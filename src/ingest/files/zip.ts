import type { Entry, ZipFile } from 'yauzl';
import { codeOf, messageOf, TweetgraphError } from '../../model/errors';
import type { Bytes } from '../bytes/peek';
import { addEntry, type Container } from './input';

const damaged = (name: string, error: unknown): TweetgraphError =>
  new TweetgraphError(
    `${name} is a damaged or cut-off zip file (${messageOf(error).split('. ')[0]}). Get a whole copy.`,
  );

async function* entryBytes(zip: ZipFile, entry: Entry, name: string, onBytes: (count: number) => void): Bytes {
  if (entry.isEncrypted()) throw new TweetgraphError(`${name} is protected by a password. Unpack it first.`);
  if (![0, 8].includes(entry.compressionMethod)) {
    throw new TweetgraphError(`${name} is packed by a method other than Deflate. Unpack it first.`);
  }
  const { crc32 } = await import('node:zlib');
  let checksum = 0;
  try {
    const stream: Bytes = await zip.openReadStreamPromise(entry);
    for await (const piece of stream) {
      // Node has had this checksum since 20.15.
      checksum = crc32 ? crc32(piece, checksum) : entry.crc32;
      onBytes((piece.length * entry.compressedSize) / entry.uncompressedSize);
      yield piece;
    }
  } catch (error) {
    throw damaged(name, error);
  }
  if (checksum !== entry.crc32) throw damaged(name, 'its checksum is wrong');
}

/** `onBytes` hears how much of the packed file has been read. */
export async function openZip(file: string, name: string, onBytes: (count: number) => void): Promise<Container> {
  const yauzl = await import('yauzl');
  const entries: Container['entries'] = new Map();
  const zip = await yauzl.openPromise(file, { autoClose: false }).catch((error: unknown) => {
    throw codeOf(error) ? error : damaged(name, error);
  });
  try {
    for await (const entry of zip.eachEntry()) {
      if (!entry.fileName.endsWith('/')) addEntry(entries, entry.fileName, () => entryBytes(zip, entry, name, onBytes));
    }
  } catch (error) {
    zip.close();
    throw damaged(name, error);
  }
  return { entries, close: () => zip.close() };
}
