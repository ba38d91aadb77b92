import type { Entry, ZipFile } from 'yauzl';
import { codeOf, messageOf, TweetgraphError } from '../../model/errors';
import type { Bytes } from '../bytes/peek';
import { addEntry, type Container } from './container';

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
    const stream = await new Promise<Bytes>((resolve, reject) =>
      zip.openReadStream(entry, (error, opened) => (error ? reject(error) : resolve(opened))),
    );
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
  return new Promise((resolve, reject) => {
    yauzl.open(file, { autoClose: false }, (failure, zip) => {
      if (failure) return reject(codeOf(failure) ? failure : damaged(name, failure));
      const entries = new Map<string, () => Bytes>();
      zip.on('entry', (entry: Entry) => {
        if (!entry.fileName.endsWith('/'))
          addEntry(entries, entry.fileName, () => entryBytes(zip, entry, name, onBytes));
      });
      zip.on('end', () => resolve({ entries, close: () => zip.close() }));
      zip.on('error', (error) => {
        zip.close();
        reject(damaged(name, error));
      });
    });
  });
}
