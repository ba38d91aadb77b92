import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { setTimeout as sleep } from 'node:timers/promises';
import { BIN } from '../support/cli';

/** Starts the built command line. `ended` gives its outcome, and `stderr` grows meanwhile. */
export function start(args, env = {}) {
  const child = spawn(process.execPath, [BIN, ...args], { env: { ...process.env, TWEETGRAPH_DB: undefined, ...env } });
  const running = { child, stdout: '', stderr: '', hasEnded: false, ended: undefined };
  for (const stream of ['stdout', 'stderr']) child[stream].on('data', (data) => (running[stream] += data));
  child.stdin.on('error', () => undefined);
  running.ended = once(child, 'close').then(([status, signal]) => {
    running.hasEnded = true;
    return { status, signal, stdout: running.stdout, stderr: running.stderr };
  });
  return running;
}

/** Waits for something to come about while a command runs, and fails if the command ends first. */
export async function whenRunning(running, holds) {
  while (!(await holds())) {
    if (running.hasEnded) throw new Error(`The command ended too soon:\n${running.stderr}`);
    await sleep(10);
  }
}
