import { spawn } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import { open } from '../../src';
import { DuckDbEngine } from '../../src/engines/duckdb/duckdb-engine';
import { BIN } from '../support/cli';

const cleanups = [];
afterEach(() => cleanups.splice(0).forEach((cleanup) => cleanup()));

/** Has something undone when the test ends. */
export const afterTest = (cleanup) => cleanups.push(cleanup);

/** Waits until something holds. The test's own timeout is the only limit. */
export async function until(check) {
  let isOver = false;
  afterTest(() => (isOver = true));
  for (;;) {
    const result = await check();
    if (result || isOver) return result;
    await sleep(50);
  }
}

/** Starts the built command line without blocking, so that this process can play the server. */
export function start(args, { env = {}, ...options } = {}) {
  const child = spawn(process.execPath, [BIN, ...args.map(String)], {
    env: {
      ...process.env,
      TWEETGRAPH_DB: undefined,
      X_BEARER_TOKEN: undefined,
      MASTODON_ACCESS_TOKEN: undefined,
      ...env,
    },
    ...options,
  });
  afterTest(() => child.kill('SIGKILL'));
  const output = { stdout: '', stderr: '' };
  for (const name of Object.keys(output)) child[name].setEncoding('utf8').on('data', (text) => (output[name] += text));
  child.stdin.on('error', () => undefined);
  let hasEnded = false;
  const ended = once(child, 'close').then(([status]) => ((hasEnded = true), { status, ...output }));
  return {
    child,
    ended,
    says: (pattern) =>
      until(() => {
        const match = pattern.exec(output.stderr);
        if (!match && hasEnded) throw new Error(`It ended without saying ${pattern}:\n${output.stderr}`);
        return match;
      }),
    stop: (signal = 'SIGINT') => (child.kill(signal), ended),
  };
}

/** The one row that a collector which ended well prints with --json, and its warnings. */
export function accountOf({ status, stdout, stderr }) {
  if (status !== 0) throw new Error(`It ended with ${status}:\n${stderr}`);
  const { rows, warnings } = JSON.parse(stdout);
  return { ...rows[0], warnings };
}

export async function ask(db, question, options = {}) {
  const collection = await open({ db, wait: 100 });
  return collection.ask(question, options).finally(() => collection.close());
}

export const storedTweets = async (db) => (fs.existsSync(db) ? (await ask(db, 'tweets')).rows : []);
export const storedIds = async (db) => (await storedTweets(db)).map(({ id }) => id).sort();

/** The tweets as the engine holds them, with the fields that no question shows. */
export async function storedRecords(db) {
  const engine = await DuckDbEngine.open(db, { access: 'read' });
  const records = [];
  for await (const { tweets } of engine.dump()) records.push(...tweets);
  await engine.close();
  return records;
}

/** Looks seldom, since each look keeps the collector out of the store. */
export const untilStored = (db, count) => until(async () => (await storedIds(db)).length === count || sleep(250));

/** Starts a server on a free port of loopback, and gives the port. */
export async function listen(server, port = 0) {
  server.on('connection', (socket) => (socket.on('error', () => undefined), afterTest(() => socket.destroy())));
  afterTest(() => server.close());
  await once(server.listen(port, '127.0.0.1'), 'listening');
  return server.address().port;
}

export const range = (from, to) => Array.from({ length: to - from }, (_unset, i) => from + i);
