import { gzipSync } from 'node:zlib';
import { cli } from '../support/cli';
import { scratchFile } from '../support/scratch';
import { folderOf, jsonLines, read, readPaths, zipOf } from './reading';

const tweet = (id, text = 'hello') => ({ id_str: String(id), text, user: { screen_name: 'ann' } });
const TORN = `${jsonLines(tweet(1))}{"id_str":"2","te\n${jsonLines(tweet(3), { limit: { track: 1 } }, { level: 'info', message: 'up' })}`;

test('a torn line is skipped and reported, and the rest is kept', async () => {
  const { report } = await read(TORN);
  expect(report).toMatchObject({ posts: 2, notices: 1, skipped: 2 });
  expect(report.warnings).toEqual([
    expect.stringMatching(/line 2\).*cut off/),
    expect.stringMatching(/line 5\).*no known/),
  ]);
});

test('the command warns, and fails with --strict', () => {
  expect(cli(['summary', '-'], { input: TORN })).toMatchObject({
    status: 0,
    stderr: expect.stringContaining('line 2'),
  });
  const strict = cli(['summary', scratchFile('torn.jsonl', TORN), '--strict']);
  expect(strict).toMatchObject({ status: 1, stdout: '', stderr: expect.stringMatching(/torn.jsonl, line 2/) });
  expect(strict.stderr).not.toMatch(/\n\s+at /);
});

test('a cut-off gzip file gives what it has', async () => {
  const whole = gzipSync(jsonLines(...Array.from({ length: 5000 }, (_, id) => tweet(id))));
  const { tweets, warnings } = await read(whole.subarray(0, whole.length / 2));
  expect(tweets.length).toBeGreaterThan(1000);
  expect(warnings[0]).toContain('gzip data is cut off');
});

test.each([
  ['nothing', '', 'is empty'],
  [
    'users',
    jsonLines({ data: [{ id: '1', username: 'ann', name: 'Ann', created_at: '2009-01-01' }] }),
    'only 1 user profile',
  ],
  ['counts', jsonLines({ data: [{ start: 'a', end: 'b', tweet_count: 3 }] }), 'only 1 tweet count'],
  ['other JSON', '{"name": "x", "version": "1"}', 'name, version'],
  ['prose', 'Dear all,\nnothing here.\n', 'no known format'],
  ['a web page', '<!DOCTYPE html><html>', 'web page'],
  ['bzip2', 'BZh91AY&SY', 'bzip2 -dc'],
  ['a cut-off zip', zipOf({ 'a.csv': 'text\nhello' }).subarray(0, 50), 'cut-off zip'],
  ['a zip of other things', zipOf({ 'a.png': 'x' }), 'holds no file of tweets'],
])('a file of %s gets an error that says so', async (_, content, message) => {
  await expect(read(content)).rejects.toThrow(message);
});

test('so do a missing file and an empty folder', async () => {
  await expect(readPaths(scratchFile('absent'))).rejects.toThrow('no such file');
  await expect(readPaths(folderOf({}))).rejects.toThrow('holds no files');
});

const HUGE = 'x'.repeat(5 * 2 ** 20);
const around = (line) => `${jsonLines(tweet(1))}${line}\n${jsonLines(tweet(3))}`;

test.each([
  ['hashtags', () => around(JSON.stringify(tweet(2, '#a '.repeat(1001)))), 'more than 1,000 hashtags'],
  ['mentions', () => around(JSON.stringify(tweet(2, '@a '.repeat(1001)))), 'more than 1,000 mentions'],
  ['text', () => around(JSON.stringify(tweet(2, 'a'.repeat(200_001)))), 'more than 200,000 characters'],
  ['brackets', () => around(`{"a":${'['.repeat(2 ** 20)}`), 'nested more than'],
  [
    'embedding',
    () =>
      around(
        JSON.stringify(
          Array(102)
            .fill(0)
            .reduce((quoted_status) => ({ ...tweet(2), quoted_status }), null),
        ),
      ),
    'nested more than 100',
  ],
  ['a JSON record', () => around(`{"a":"${HUGE.repeat(13)}"}`), 'larger than 64 MB'],
  ['a row', () => `user,text\nann,one\nann,${HUGE}\nann,three\n`, 'larger than 4 MB'],
  ['a row of a dump', () => `INSERT INTO t (id, text) VALUES (1,'one'),(2,'${HUGE}'),(3,'three');`, 'larger than 4 MB'],
])('past the limit on %s, one record is refused', async (_, make, reason) => {
  expect((await read(make())).report).toMatchObject({
    posts: 2,
    skipped: 1,
    warnings: [expect.stringContaining(reason)],
  });
});
