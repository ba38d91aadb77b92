import { spawnSync } from 'node:child_process';
import path from 'node:path';

export const BIN = path.resolve(__dirname, '../../bin/run.js');

/** Runs the built command line. */
export function cli(args, { env = {}, ...options } = {}) {
  const { status, stdout, stderr } = spawnSync(process.execPath, [BIN, ...args], {
    encoding: 'utf8',
    maxBuffer: 2 ** 28,
    env: { ...process.env, TWEETGRAPH_DB: undefined, ...env },
    ...options,
  });
  return { status, stdout, stderr };
}

/** The `{rows, warnings}` of a command that must succeed. */
export function cliJson(args, options?) {
  const { status, stdout, stderr } = cli([...args, '--json'], options);
  if (status !== 0) throw new Error(`tweetgraph ${args.join(' ')} ended with ${status}:\n${stderr}`);
  return JSON.parse(stdout);
}
