// The command line on a machine where something is full, missing or busy.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import path from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { isLockConflict, storeError } from '../../src/engines/duckdb/failures';
import { isDuckDbFile } from '../../src/engines/store-file';
import { searchFor } from '../../src/ingest/files/list-inputs';
import { BIN, cli } from '../support/cli';
import { tweetsFile } from '../support/collection';
import { scratchFile, scratchFolder } from '../support/scratch';

const tweets = tweetsFile([['ann', '2020-01-01T00:00:00Z', 'hi @bob']]);
const testOnLinux = process.platform === 'linux' ? test : test.skip;
const temporaryIn = (folder) => ({ env: { TMPDIR: folder, TEMP: folder } });

testOnLinux.each([[['tweets', tweets]], [['--help']], [['summary', '--help']]])(
  'a full disk on standard output is one plain line: %j',
  (args) => {
    expect(cli(args, { stdio: ['ignore', fs.openSync('/dev/full', 'w'), 'pipe'] })).toMatchObject({
      status: 1,
      stderr: 'Error: Cannot write standard output: the disk is full. Free some space and try again.\n',
    });
  },
);

test.each([scratchFile('missing'), scratchFile('a-file', '')])('an unusable temporary folder is named', (folder) => {
  const { status, stderr } = cli(['summary', tweets, '--engine', 'duckdb'], temporaryIn(folder));
  expect([status, stderr]).toEqual([1, expect.stringMatching(/^Error: Cannot use .* Set (TMPDIR|TEMP) .*\n$/)]);
  expect(stderr).toContain(folder);
});

test("a run clears away the temporary files of a killed run, and leaves a live run's alone", async () => {
  const folder = scratchFolder();
  const { env } = temporaryIn(folder);
  fs.writeFileSync(path.join(folder, 'tweetgraph-notes.txt'), 'mine');
  // This run makes its temporary store, and then waits for more input.
  const child = spawn(process.execPath, [BIN, 'summary', '-', '--engine', 'duckdb'], {
    env: { ...process.env, ...env },
  });
  const line = (id) => `${JSON.stringify({ id_str: `${id}`, text: 'hi', user: { screen_name: 'ann' } })}\n`;
  child.stdin.on('error', () => undefined);
  child.stdin.write(Array.from({ length: 30_000 }, (_, i) => line(1e15 + i * 7)).join(''));
  const ofChild = () => fs.readdirSync(folder).filter((name) => name.includes(`-${child.pid}-`));
  let itsFiles;
  try {
    for (let waits = 0; waits < 600 && ofChild().length === 0; waits++) await sleep(50);
    expect(cli(['summary', tweets, '--engine', 'duckdb'], { env }).status).toBe(0);
    itsFiles = ofChild();
  } finally {
    child.kill('SIGKILL');
    await once(child, 'close');
  }
  expect(itsFiles).not.toEqual([]);
  // They would still be there if the process that cleans up had been killed too.
  for (const name of itsFiles) fs.mkdirSync(path.join(folder, name), { recursive: true });
  expect(cli(['summary', tweets, '--engine', 'duckdb'], { env }).status).toBe(0);
  expect(fs.readdirSync(folder)).toEqual(['tweetgraph-notes.txt']);
});

test('the heat map names its zone', () => {
  expect(cli(['activity', tweets, '--tz', 'Asia/Tokyo']).stdout).toContain('Time zone: Asia/Tokyo');
});

// These errors are written out as Windows and DuckDB give them, because no test can make Linux give them.
describe('on other systems', () => {
  afterEach(() => jest.restoreAllMocks());

  test('EBUSY is a store that another program holds', () => {
    const busy = Object.assign(new Error('EBUSY: resource busy or locked, open'), { code: 'EBUSY' });
    const store = scratchFile('s.duckdb', 'held');
    jest.spyOn(fs, 'openSync').mockImplementation(() => {
      throw busy;
    });
    expect([isDuckDbFile(store), isLockConflict(busy)]).toEqual([true, true]);
    expect(() => isDuckDbFile(tweets)).toThrow('EBUSY');
  });

  test.each([
    'IO Error: Could not set lock on file "/mnt/s.duckdb": No locks available',
    'IO Error: Could not set lock on file "/mnt/s.duckdb": File locks are not supported for this file system, cannot open the file in read-write mode.',
  ])('a file system with no locks is not waited for: %s', (message) => {
    expect(isLockConflict(new Error(message))).toBe(false);
    expect(storeError('s.duckdb', new Error(message)).message).toContain('its file system has no locks');
  });

  test.each([
    ['D:\\tweets (old)\\2015\\*.csv', 'D:/tweets (old)/2015/', '*.csv'],
    ['\\\\server\\share\\20*\\a (1).csv', '//server/share/', '20*/a \\(1\\).csv'],
    ['*.csv', '', '*.csv'],
  ])('the pattern %s is searched from its own folder', (name, folder, pattern) => {
    expect(searchFor(name)).toEqual({ folder, pattern });
  });
});
