/** A failure that the user can act on. Its message names the cause and the fix, and is shown with no stack trace. */
export class TweetgraphError extends Error {
  override readonly name: string = 'TweetgraphError';
}

/** An option or argument that cannot be right whatever the data. The command line exits with 2. */
export class UsageError extends TweetgraphError {
  override readonly name: string = 'UsageError';
}

const SYSTEM_CAUSES: Record<string, string> = {
  ENOENT: 'no such file or folder. Check the path',
  ENOTDIR: 'a part of the path is not a folder. Check the path',
  EISDIR: 'it is a folder. Name a file',
  EACCES: 'permission denied. Check its permissions, or choose another path',
  EPERM: 'permission denied. Check its permissions, or choose another path',
  EROFS: 'the disk is read-only. Choose another path',
  ENOSPC: 'the disk is full. Free some space and try again',
  EDQUOT: 'the disk quota is used up. Free some space and try again',
  EFBIG: 'the file is too large for this disk. Choose another path',
};

export const messageOf = (error: unknown): string =>
  typeof error === 'object' && error !== null && 'message' in error ? String(error.message) : String(error);

export const codeOf = (error: unknown): string | undefined =>
  typeof error === 'object' && error !== null && 'code' in error ? String(error.code) : undefined;

/** Words an operating-system error for the user. Any other error is returned as it is. */
export function fileError(action: 'read' | 'write', file: string, error: unknown): unknown {
  const cause = SYSTEM_CAUSES[codeOf(error) ?? ''];
  return cause ? new TweetgraphError(`Cannot ${action} ${file}: ${cause}.`, { cause: error }) : error;
}
