import { spawn } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import path from 'node:path';
import zlib from 'node:zlib';
import { BIN, cli, cliJson } from '../support/cli';
import { tweetsFile } from '../support/collection';
import { scratchFile, scratchFolder } from '../support/scratch';
import { cliLines } from '../support/cli-lines';

const tweets = tweetsFile(Array.from({ length: 12 }, (_, i) => [`u${i}`, '2020-01-01T00:00:00Z', `hi @v${i} #t${i}`]));

const WRONG_USAGE = [
  [['sumary'], 'Did you mean summary?'],
  [['mentions', 'mutal', tweets], 'Did you mean mutual?'],
  [['summary', tweets, '--jsno'], 'Did you mean --json?'],
  [['mentions', 'ego', tweets], '--of'],
  [['mentions', 'top', tweets, '--by', 'fame'], 'pagerank'],
  [['mentions', 'top', tweets, '--limit', '3', '--all'], '--all'],
  [['summary', 'missing.csv', '--since', 'Tuesday'], '--since "Tuesday" is not a date'],
  [['summary', tweets, '--tz', 'Mars'], 'not a time zone'],
  [['summary', tweets, '--db', 'x.duckdb'], 'Give files or --db, not both'],
  [['timeline', tweets, '--every', '5'], 'Write it as 30s'],
  [['timeline', tweets, '--before', '5m'], '--game'],
];

test('wrong usage ends with 2', async () => {
  expect(await cliLines(WRONG_USAGE.map(([args]) => args))).toEqual(
    WRONG_USAGE.map(([, advice]) => ({ status: 2, stdout: '', stderr: expect.stringContaining(advice) })),
  );
  expect(cli(['sumary']).status).toBe(2);
});

test.each([
  [['summary', 'missing.csv'], /^Error: Cannot read missing.csv: no such file/],
  [['summary'], /^Error: There is no store at tweetgraph.duckdb/],
  [['summary', tweets, '-o', 'no/such/folder.csv'], /^Error: Cannot write no\/such\/folder.csv/],
  [['summary', tweets, '--during-games'], /^Error: --during-games: There are no games/],
])('a failure ends with 1 and one plain line: %j', (args, message) => {
  const { status, stderr } = cli(args, { cwd: scratchFolder() });
  expect([status, stderr.trimEnd().split('\n')]).toEqual([1, [expect.stringMatching(message)]]);
});

test('a ranking has ten rows unless asked, and a list has all', async () => {
  const lines = ['hashtags top', 'hashtags top --all', 'hashtags top --limit 2', 'tweets'];
  const results = await cliLines(lines.map((line) => [...line.split(' '), tweets, '--json']));
  expect(results.map(({ stdout }) => JSON.parse(stdout).rows.length)).toEqual([10, 12, 2, 12]);
});

test('a flag with several values leaves the files after it alone', () => {
  expect(cliJson(['summary', '--hashtag', 't1,t2', '--hashtag', 't3', tweets]).rows[0].tweets).toBe(3);
});

test('- is standard input, and the name after -o picks the format', () => {
  const output = scratchFile('top.tsv');
  expect(cli(['hashtags', 'top', '-', '--limit', '1', '-o', output], { input: fs.readFileSync(tweets) }).status).toBe(
    0,
  );
  expect(fs.readFileSync(output, 'utf8')).toBe('hashtag\ttweets\tusers\nt0\t1\t1\n');
});

test('the default store is in the current folder, unless TWEETGRAPH_DB names another', () => {
  const cwd = scratchFolder();
  cliJson(['import', tweets], { cwd });
  expect(cliJson(['summary'], { env: { TWEETGRAPH_DB: path.join(cwd, 'tweetgraph.duckdb') } }).rows[0].tweets).toBe(12);
});

test('--explain shows the SQL, with what was typed as a parameter', () => {
  const { stdout } = cli(['hashtags', 'top', tweets, '--hashtag', "x');--", '--explain']);
  expect(stdout).toMatch(/Traversal 1 of 1\n[^]*SQL\n[^]*GROUP BY[^]*parameters: .*x'\);--/);
  expect(stdout.slice(stdout.indexOf('SQL\n'), stdout.indexOf('parameters:'))).not.toContain("x')");
});

test('a closed pipe is no failure', async () => {
  const child = spawn(process.execPath, [BIN, 'generate', '--tweets', '50000']);
  let stderr = '';
  child.stderr.on('data', (text) => (stderr += text));
  await once(child.stdout, 'data');
  child.stdout.destroy();
  expect([(await once(child, 'close'))[0], stderr]).toEqual([0, '']);
});

test("generate takes its format from the file's name", () => {
  const output = scratchFile('simulated.csv.gz');
  cli(['generate', '--tweets', '300', '-o', output]);
  expect(zlib.gunzipSync(fs.readFileSync(output)).toString()).toMatch(/^id,created_at,/);
  expect(cliJson(['summary', output]).rows[0].tweets).toBe(300);
});

test('with no display, the demo prints its rankings and the paths of its report and its page', () => {
  const cwd = fs.realpathSync(scratchFolder());
  const { status, stdout } = cli(['demo'], {
    cwd,
    env: { DISPLAY: undefined, WAYLAND_DISPLAY: undefined, SSH_CONNECTION: 'none' },
  });
  const page = path.join(cwd, 'tweetgraph-demo.html');
  expect([status, fs.readdirSync(cwd)]).toEqual([0, ['tweetgraph-demo-report.html', 'tweetgraph-demo.html']]);
  expect(stdout).toContain(`\n${path.join(cwd, 'tweetgraph-demo-report.html')}\n`);
  expect(stdout).toMatch(/simulated tweets[^]*Most mentioned[^]*inDegree/);
  expect(stdout.trimEnd().split('\n').at(-1)).toBe(page);
});
