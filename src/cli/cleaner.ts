// A signal's handler cannot run during a long computation. So the command line has none, and a signal ends it at once.
// A second process then removes its temporary files.
import type { ChildProcess } from 'node:child_process';
import { spawn } from 'node:child_process';
import path from 'node:path';

const PROGRAM = path.join(__dirname, 'cleaner-process.js');

let cleaner: ChildProcess | undefined;

function startCleaner(): ChildProcess {
  const started = spawn(process.execPath, [PROGRAM, String(process.pid)], {
    // Out of reach of the terminal's Ctrl-C.
    detached: true,
    windowsHide: true,
    // With standard error held open, a program that reads ours to its end has waited for the cleaning too.
    stdio: ['pipe', 'ignore', 'inherit'],
    env: { ...process.env, NODE_OPTIONS: undefined },
  });
  started.on('error', () => undefined);
  started.stdin?.on('error', () => undefined);
  started.unref();
  // An orderly exit removes the files itself.
  process.on('exit', () => started.kill('SIGKILL'));
  return started;
}

/** Has this process's temporary files in a folder removed if it is killed. */
export function cleanAfterKill(folder: string): void {
  try {
    cleaner ??= startCleaner();
    cleaner.stdin?.write(`${JSON.stringify(path.resolve(folder))}\n`);
  } catch {
    // Where no process can be started, the next run removes what is left.
  }
}
