// Whether two names are one file, through links, other spellings of a path and redirections.
import fs from 'node:fs';
import path from 'node:path';
import { attempt } from '../model/attempt';

export interface Place {
  /** The same for every name of one file or folder. */
  identity: string;
  /** Its path with every link followed. A redirected stream has none. */
  realPath?: string;
}

export const STANDARD_INPUT = 0;
export const STANDARD_OUTPUT = 1;

const IGNORES_CASE = process.platform === 'win32' || process.platform === 'darwin';
/** The most links that Linux follows in one path. */
const MOST_LINKS = 40;

/** Where a file is, or where it would be made. */
function realPathOf(file: string, linksLeft = MOST_LINKS): string {
  const existing = attempt(() => fs.realpathSync.native(file));
  if (existing !== undefined) return existing;
  const parent = path.dirname(file);
  if (parent === file) return path.resolve(file);
  const folder = realPathOf(parent, linksLeft);
  const target = linksLeft > 0 ? attempt(() => fs.readlinkSync(file)) : undefined;
  if (target !== undefined) return realPathOf(path.resolve(folder, target), linksLeft - 1);
  return path.join(folder, path.basename(file));
}

/** Some network drives give every file the number 0. */
const numberOf = ({ dev, ino }: fs.BigIntStats): string | undefined => (ino === 0n ? undefined : `${dev} ${ino}`);

/** Gives nothing for a device or a pipe, such as /dev/null, which writing cannot destroy. */
export function placeOfFile(file: string): Place | undefined {
  const stats = attempt(() => fs.statSync(file, { bigint: true }));
  if (stats && !stats.isFile() && !stats.isDirectory()) return undefined;
  const realPath = realPathOf(file);
  const number = stats && numberOf(stats);
  return { identity: number ?? (IGNORES_CASE ? realPath.toLowerCase() : realPath), realPath };
}

/** The file that a descriptor is redirected to, if it is. */
export function placeOfStream(descriptor: number): Place | undefined {
  const stats = attempt(() => fs.fstatSync(descriptor, { bigint: true }));
  const identity = stats?.isFile() ? numberOf(stats) : undefined;
  if (identity === undefined) return undefined;
  return { identity, realPath: attempt(() => fs.readlinkSync(`/proc/self/fd/${descriptor}`)) };
}

/** Whether a file that was seen earlier is at some place. The number of a file that has since been deleted may be reused. */
export function isSameFile(earlier: Place, place: Place): boolean {
  if (earlier.realPath === undefined) return earlier.identity === place.identity;
  if (earlier.realPath === place.realPath) return true;
  return earlier.identity === place.identity && placeOfFile(earlier.realPath)?.identity === place.identity;
}
