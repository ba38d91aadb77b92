import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';

const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;
const pending = new Set<string>();

function removeAll(): void {
  for (const file of pending) removeTemporary(file);
}

function onSignal(signal: NodeJS.Signals): void {
  // A program that handles the signal itself decides when to end, and the exit handler cleans up then.
  if (process.listenerCount(signal) > 1) return;
  removeAll();
  process.kill(process.pid, signal);
}

/** Has a file or folder removed if the process ends, or is interrupted, before `removeTemporary` is called. */
export function markTemporary(file: string): string {
  if (pending.size === 0) {
    process.on('exit', removeAll);
    for (const signal of SIGNALS) process.on(signal, onSignal);
  }
  pending.add(file);
  return file;
}

export function removeTemporary(file: string): void {
  fs.rmSync(file, { recursive: true, force: true, maxRetries: 2 });
  pending.delete(file);
  if (pending.size > 0) return;
  process.off('exit', removeAll);
  for (const signal of SIGNALS) process.off(signal, onSignal);
}

export const createTemporaryFolder = (): string => markTemporary(fs.mkdtempSync(path.join(os.tmpdir(), 'tweetgraph-')));
