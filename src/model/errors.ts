/** A failure that the user can act on. Its message names the cause and the fix, and is shown with no stack trace. */
export class TweetgraphError extends Error {
  override readonly name: string = 'TweetgraphError';
}

/** An option or argument that cannot be right whatever the data. The command line exits with 2. */
export class UsageError extends TweetgraphError {
  override readonly name: string = 'UsageError';
}

const SYSTEM_CAUSES: Record<string, { cause: string; fix: string } | undefined> = {
  ENOENT: { cause: 'no such file or folder', fix: 'Check the path' },
  ENOTDIR: { cause: 'a part of the path is not a folder', fix: 'Check the path' },
  EISDIR: { cause: 'it is a folder', fix: 'Name a file' },
  EACCES: { cause: 'permission denied', fix: 'Check its permissions, or choose another path' },
  EPERM: { cause: 'permission denied', fix: 'Check its permissions, or choose another path' },
  EROFS: { cause: 'the disk is read-only', fix: 'Choose another path' },
  ENOSPC: { cause: 'the disk is full', fix: 'Free some space and try again' },
  EDQUOT: { cause: 'the disk quota is used up', fix: 'Free some space and try again' },
  EBUSY: { cause: 'another program has it open', fix: 'Close it there and try again' },
  EIO: { cause: 'the disk or device failed', fix: 'Check it, or choose another path' },
  ELOOP: { cause: 'its links lead in a circle', fix: 'Check the path' },
  ENAMETOOLONG: { cause: 'the name is too long', fix: 'Choose a shorter one' },
  EFBIG: { cause: 'the file is too large for this disk', fix: 'Choose another path' },
};

export const messageOf = (error: unknown): string =>
  typeof error === 'object' && error !== null && 'message' in error ? String(error.message) : String(error);

export const codeOf = (error: unknown): string | undefined =>
  typeof error === 'object' && error !== null && 'code' in error ? String(error.code) : undefined;

/** Words an operating-system error for the user. Any other error is returned as it is. */
export function fileError(action: 'read' | 'write', file: string, error: unknown): unknown {
  const known = SYSTEM_CAUSES[codeOf(error) ?? ''];
  if (!known) return error;
  return new TweetgraphError(`Cannot ${action} ${file}: ${known.cause}. ${known.fix}.`, { cause: error });
}

/** Does some work on a file, and words its operating-system errors. */
export function onFile<Result>(action: 'read' | 'write', file: string, work: () => Result): Result {
  try {
    return work();
  } catch (error) {
    throw fileError(action, file, error);
  }
}

/** What an operating-system error means, in plain words. */
export const causeOf = (error: unknown): string | undefined => SYSTEM_CAUSES[codeOf(error) ?? '']?.cause;
