import { createHash, randomBytes } from 'node:crypto';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { attempt } from './attempt';
import { causeOf, codeOf, messageOf, TweetgraphError } from './errors';

export const STOP_SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;
/** A temporary name says which machine and which process made it, so that a later run can tell when it is abandoned. */
const TEMPORARY_NAME = /^\.?tweetgraph-(?<machine>[0-9a-f]{8})-(?<pid>\d+)-[0-9a-f]{12}$/;

const pending = new Set<string>();
const usedFolders = new Set<string>();
let cleaner: ((folder: string) => void) | undefined;

/** The environment variable that moves the temporary folder. */
export const TEMPORARY_VARIABLE = process.platform === 'win32' ? 'TEMP' : 'TMPDIR';

/** Process ids mean nothing on another machine or in another container, either of which may share a folder. */
function machineTag(): string {
  const namespace = fs.existsSync('/proc/self/ns/pid') ? fs.readlinkSync('/proc/self/ns/pid') : '';
  return createHash('sha256').update(`${os.hostname()} ${namespace}`).digest('hex').slice(0, 8);
}

function isRunning(pid: number): boolean {
  try {
    // Signal 0 only asks whether the process exists.
    return process.kill(pid, 0);
  } catch (error) {
    return codeOf(error) !== 'ESRCH';
  }
}

function remove(file: string): void {
  try {
    fs.rmSync(file, { recursive: true, force: true, maxRetries: 2 });
  } catch {
    // A file that cannot be removed, as when Windows still holds it, is left for a later run.
  }
}

/** Removes from a folder what some processes of this machine have left. */
export function removeTemporariesOf(folder: string, hasEnded: (pid: number) => boolean): void {
  const machine = machineTag();
  for (const name of attempt(() => fs.readdirSync(folder)) ?? []) {
    const maker = TEMPORARY_NAME.exec(name)?.groups;
    if (maker?.machine === machine && hasEnded(Number(maker.pid))) remove(path.join(folder, name));
  }
}

function removeAll(): void {
  for (const file of pending) removeTemporary(file);
}

function onSignal(signal: NodeJS.Signals): void {
  // A program that handles the signal itself decides when to end, and the exit handler cleans up then.
  if (process.listenerCount(signal) > 1) return;
  removeAll();
  process.kill(process.pid, signal);
}

/** Leaves signals unhandled, and tells `clean` of each folder that gets temporary files. */
export function cleanUpWith(clean: (folder: string) => void): void {
  cleaner = clean;
}

/** Has a file or folder removed if the process ends, or is interrupted, before `removeTemporary` is called. */
function markTemporary(file: string): string {
  if (pending.size === 0) {
    process.on('exit', removeAll);
    if (!cleaner) for (const signal of STOP_SIGNALS) process.on(signal, onSignal);
  }
  pending.add(file);
  return file;
}

export function removeTemporary(file: string): void {
  remove(file);
  pending.delete(file);
  if (pending.size > 0) return;
  process.off('exit', removeAll);
  for (const signal of STOP_SIGNALS) process.off(signal, onSignal);
}

function newPath(folder: string, prefix: string): string {
  if (!usedFolders.has(folder)) {
    usedFolders.add(folder);
    removeTemporariesOf(folder, (pid) => !isRunning(pid));
    cleaner?.(folder);
  }
  const machine = machineTag();
  return markTemporary(path.join(folder, `${prefix}-${machine}-${process.pid}-${randomBytes(6).toString('hex')}`));
}

/** A new hidden path in a folder, for the draft of an output. Nothing is made there yet. */
export const draftPathIn = (folder: string): string => newPath(folder, '.tweetgraph');

/** A new path in the temporary folder. Nothing is made there yet. */
export const temporaryPath = (): string => newPath(os.tmpdir(), 'tweetgraph');

export const unusableTemporaryFolder = (cause: string): string =>
  `Cannot use the temporary folder ${os.tmpdir()}: ${cause}. Set ${TEMPORARY_VARIABLE} to a folder that can be written.`;

export function createTemporaryFolder(): string {
  const folder = temporaryPath();
  try {
    fs.mkdirSync(folder, { mode: 0o700 });
  } catch (error) {
    removeTemporary(folder);
    throw new TweetgraphError(unusableTemporaryFolder(causeOf(error) ?? messageOf(error)), { cause: error });
  }
  return folder;
}
