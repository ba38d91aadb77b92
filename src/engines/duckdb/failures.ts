import os from 'node:os';
import { STOPPED_PARTWAY } from '../../model/duckdb-stream';
import { codeOf, messageOf, TweetgraphError } from '../../model/errors';
import { TEMPORARY_VARIABLE, unusableTemporaryFolder } from '../../model/temporary-files';

/** How DuckDB passes on ENOLCK, ENOSYS and ENOTSUP. Waiting would not help. */
const NO_LOCKS =
  /locks are not supported|Could not set lock[^]*(?:No locks available|Function not implemented|not supported)/i;

const OUT_OF_MEMORY = /Out of Memory/i;

const CAUSES: [RegExp, (file: string) => string][] = [
  [
    /No space left|not enough space|Disk quota|File too large|max_temp_directory_size/i,
    (file) =>
      `The disk is full. Free some space beside ${file} and in the temporary folder ${os.tmpdir()} (${TEMPORARY_VARIABLE} moves it), ` +
      'then run the command again. What was stored before is intact.',
  ],
  [
    NO_LOCKS,
    (file) =>
      `Cannot open ${file}: its file system has no locks, as on some network drives, and a store needs them. Keep the store on a local disk.`,
  ],
  [/Failed to create directory "[^"]*[/\\]tweetgraph-/i, () => unusableTemporaryFolder('nothing can be made in it')],
  [
    OUT_OF_MEMORY,
    (file) => `The work on ${file} needs more memory than it may use. Allow more, as in TWEETGRAPH_MEMORY=4GB.`,
  ],
  [
    /memory_limit|Unknown unit for memory|Memory must have a number/i,
    () => 'TWEETGRAPH_MEMORY is not a size. Write it as 4GB.',
  ],
  [
    /Permission denied|Read-only file system/i,
    (file) => `Cannot open ${file}: permission denied. Check its permissions.`,
  ],
  [
    /with version number|newer version of DuckDB/i,
    (file) => `${file} was written by a newer DuckDB. Upgrade tweetgraph to open it. It was left untouched.`,
  ],
  [
    /Corrupt|checksum|Could not read (enough|all) bytes|not a valid DuckDB|Failed to deserialize/i,
    (file) => `${file} is damaged or cut short. Restore it from a copy, or import the tweets into a new store.`,
  ],
  [
    new RegExp(STOPPED_PARTWAY),
    (file) =>
      `Cannot read all of ${file}: ${STOPPED_PARTWAY}. It may be damaged, the disk may be full, or the work may need ` +
      'more memory. Check the disk, and try with TWEETGRAPH_MEMORY=4GB. If that fails, restore it from a copy.',
  ],
];

/** Whether another program holds the store. Windows says so with EBUSY when the file is merely opened. */
export function isLockConflict(error: unknown): boolean {
  if (codeOf(error) === 'EBUSY') return true;
  const message = messageOf(error);
  return (
    !NO_LOCKS.test(message) &&
    /Could not set lock|Conflicting lock|already open in|used by another process/i.test(message)
  );
}

export const isOutOfMemory = (error: unknown): boolean => OUT_OF_MEMORY.test(messageOf(error));

/** Words a failure of DuckDB's for the user. One that is not recognised is returned as it is. */
export function storeError(file: string, error: unknown): unknown {
  if (error instanceof TweetgraphError) return error;
  const cause = CAUSES.find(([pattern]) => pattern.test(messageOf(error)));
  return cause ? new TweetgraphError(cause[1](file), { cause: error }) : error;
}
