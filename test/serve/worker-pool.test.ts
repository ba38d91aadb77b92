import fs from 'node:fs';
import { WorkerPool } from '../../dist/src/cli/serve/worker-pool';
import { cliJson } from '../support/cli';
import { scratchFile, scratchFolder } from '../support/scratch';
import { tweetFile } from '../view/pages';

jest.setTimeout(120_000);

// The pool is that of the build, as it starts the built worker.
const store = scratchFile('store.duckdb');
const job = (name, options = {}) => ({
  name,
  options,
  snapshot: { path: store, version: '1', warnings: [] },
});
const never = new AbortController().signal;

/** Exact betweenness on a ring with chords takes many seconds. */
const ACCOUNTS = 9000;
const slowJob = job('mentions top', { by: 'betweenness' });

beforeAll(() => {
  const link = (i, step) => `@u${(i * step + 1) % ACCOUNTS}`;
  const tweets = Array.from({ length: ACCOUNTS }, (_, i) => [
    `u${i}`,
    [1, 7, 31, 101].map((n) => link(i, n)).join(' '),
  ]);
  const file = tweetFile(tweets);
  cliJson(['import', file, '--db', store]);
  fs.rmSync(file);
});

test('slow work does not block the rest, and cancelling it ends its process', async () => {
  const pool = new WorkerPool(2, scratchFolder());
  try {
    const cancel = new AbortController();
    const slow = pool.run(slowJob, cancel.signal).catch((error) => error.message);
    const [{ child }] = pool.workers;
    const ended = new Promise((resolve) => child.once('exit', (_status, signal) => resolve(signal)));
    expect(JSON.parse(await pool.run(job('summary'), never)).rows[0].tweets).toBe(ACCOUNTS);
    expect(pool.jobs).toEqual([slowJob]);
    cancel.abort();
    expect([await slow, await ended]).toEqual(['The request was cancelled.', 'SIGKILL']);
    expect(JSON.parse(await pool.run(job('tweets', { limit: 1 }), never)).rows).toHaveLength(1);
  } finally {
    await pool.close();
  }
});
