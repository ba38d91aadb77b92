import { once } from 'node:events';
import fs from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import { start, whenRunning } from '../engines/running';
import { scratchFile, scratchFolder } from '../support/scratch';

// One tweet with 3,000 retweets in one second has 4.5 million pairs, which are searched without a pause.
const retweets = Array.from({ length: 3000 }, (_unset, n) => `fan${n},2023-03-04T10:00:00Z,1631957655352250369\n`);
const file = scratchFile('viral.csv', `screen_name,created_at,retweet_id\n${retweets.join('')}`);
const SEARCH = ['coordination', 'pairs', file, '--min-shared', '1', '--alpha', '1', '--engine', 'duckdb'];

/** Linux lists the signals that a process has handlers for. Node always has two, for SIGINT and SIGTERM. */
const catchesHangUp = (pid) => /^SigCgt:.*[13579bdf]$/m.test(fs.readFileSync(`/proc/${pid}/status`, 'utf8'));

test.each(['SIGINT', 'SIGTERM'])('%s ends a long computation, and leaves nothing behind', async (signal) => {
  const TMPDIR = scratchFolder();
  const watcher = fs.watch(TMPDIR);
  const running = start(SEARCH, { TMPDIR });
  await once(watcher, 'change');
  watcher.close();
  await sleep(1000);
  // A handler would have to wait for the computation.
  const hasHandlers = process.platform === 'linux' && catchesHangUp(running.child.pid);
  running.child.kill(hasHandlers ? 'SIGKILL' : signal);
  expect([hasHandlers, (await running.ended).signal, fs.readdirSync(TMPDIR)]).toEqual([false, signal, []]);
});

test.each(['SIGTERM', 'SIGKILL'])('%s leaves no temporary store behind', async (signal) => {
  const TMPDIR = scratchFolder();
  const running = start(['export', 'graph', '-', '--engine', 'duckdb'], { TMPDIR });
  running.child.stdin.write(fs.readFileSync(file));
  await whenRunning(running, () => fs.readdirSync(TMPDIR).length > 0);
  running.child.kill(signal);
  expect([(await running.ended).signal, fs.readdirSync(TMPDIR)]).toEqual([signal, []]);
});
