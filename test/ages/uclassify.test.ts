import { execFile } from 'node:child_process';
import fs from 'node:fs';
import http from 'node:http';
import { BIN } from '../support/cli';
import { tweetsFile } from '../support/hand-made';
import { scratchFile, scratchFolder } from '../support/scratch';

const KEY = 'key-of-this-test';
const GROUPS = ['13-17', '18-25', '26-35', '36-50', '51-65', '65-100'];
const textsOf = (word, count) => Array.from({ length: count }, (_unset, i) => ({ text: `${word} ${i}` }));
const file = tweetsFile([
  ...textsOf('school', 30),
  ...textsOf('pension', 20),
  ...textsOf('zzz', 9),
  { text: 'school 0' },
]);

function classified(text) {
  const likeliest = { school: '13-17', pension: '65-100' }[text.split(' ')[0]];
  const chance = (name) => (likeliest ? (name === likeliest ? 0.5 : 0.1) : 1 / 6);
  return {
    textCoverage: likeliest ? 1 : 0,
    classification: GROUPS.map((className) => ({ className, p: chance(className) })),
  };
}

// A stand-in for uClassify. `fault` gives the status and message for a request, 'hang', or nothing.
let server, requests, fault, cache;

beforeEach(async () => {
  [requests, fault, cache] = [[], () => undefined, scratchFolder()];
  server = http.createServer(async (request, response) => {
    const { texts } = JSON.parse(Buffer.concat(await request.toArray()).toString());
    const failure = fault(requests.push({ method: request.method, url: request.url, headers: request.headers, texts }));
    if (failure === 'hang') return;
    const [statusCode, message] = failure ?? [200];
    response.writeHead(statusCode, { 'Content-Type': 'application/json' });
    response.end(JSON.stringify(failure ? { statusCode, message } : texts.map(classified)));
  });
  await new Promise((listening) => server.listen(0, '127.0.0.1', listening));
});
afterEach(() => server.close().closeAllConnections());

function ages(flags = [], { key = KEY, input = file } = {}): Promise<Record<string, never>> {
  const args = [
    BIN,
    'ages',
    input,
    '--json',
    '--uclassify',
    '--endpoint',
    `http://127.0.0.1:${server.address().port}/v1`,
    ...flags,
  ];
  const env = { ...process.env, UCLASSIFY_KEY: key, XDG_CACHE_HOME: cache };
  return new Promise((done) =>
    execFile(process.execPath, args, { env }, (error, stdout, stderr) =>
      done({ status: error?.code ?? 0, stderr, counts: stdout && JSON.parse(stdout).rows.map(({ tweets }) => tweets) }),
    ),
  );
}

const ALL = [31, 0, 0, 0, 0, 20, 9];
const sent = () => requests.splice(0).flatMap(({ texts }) => texts);
const total = (counts) => counts.reduce((sum, count) => sum + count, 0);

test('texts are posted in batches, once, and the answers are cached without them', async () => {
  expect(await ages()).toMatchObject({ status: 0, counts: ALL });
  expect(requests.map(({ texts }) => texts.length)).toEqual([25, 25, 9]);
  expect(requests[0]).toMatchObject({
    method: 'POST',
    url: '/v1/uClassify/Ageanalyzer/classify',
    headers: { authorization: `Token ${KEY}`, 'content-type': 'application/json' },
  });
  expect(await ages()).toMatchObject({ status: 0, counts: ALL });
  expect(requests).toHaveLength(3);
  expect(fs.readFileSync(`${cache}/tweetgraph/uclassify.tsv`, 'utf8')).not.toMatch(/school|pension/);
});

test('the sample follows the seed, and not the order of the file', async () => {
  const drawn = async (flags, input = file) => {
    cache = scratchFolder();
    expect(total((await ages(['--sample', '8', ...flags], { input })).counts)).toBe(8);
    return sent();
  };
  const first = await drawn([]);
  expect(
    await drawn([], scratchFile('reversed.jsonl', fs.readFileSync(file, 'utf8').split('\n').reverse().join('\n'))),
  ).toEqual(first);
  expect(await drawn(['--seed', '2'])).not.toEqual(first);
});

test('a bad key fails at once, and is not printed', async () => {
  fault = () => [401, `No such key: ${KEY}`];
  const { status, stderr } = await ages();
  expect([status, requests.length]).toEqual([1, 1]);
  expect(stderr).toContain('refused the key');
  expect(stderr).not.toContain(KEY);
});

test('with no key nothing is sent', async () => {
  expect(await ages([], { key: '' })).toMatchObject({ status: 2, stderr: expect.stringContaining('UCLASSIFY_KEY') });
  expect(requests).toEqual([]);
});

test('a spent quota gives partial results, and the next run sends only the rest', async () => {
  fault = (number) => (number > 1 ? [400, 'The daily call limit is reached.'] : undefined);
  const partial = await ages();
  expect([partial.status, requests.length]).toEqual([0, 2]);
  expect(partial.stderr).toMatch(new RegExp(`quota is used up.*partial: ${total(partial.counts)} of the 60 tweets`));
  sent();
  fault = () => undefined;
  expect(await ages()).toMatchObject({ counts: ALL });
  expect(sent()).toHaveLength(59 - 25);
});

test('a passing fault is tried again', async () => {
  fault = (number) =>
    [
      [429, 'Slow down'],
      [503, 'Busy'],
    ][number - 1];
  expect(await ages()).toMatchObject({ status: 0, counts: ALL });
  expect(requests).toHaveLength(5);
});

test('a service that never answers times out', async () => {
  fault = () => 'hang';
  expect(await ages(['--timeout', '1'])).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('timed out after 1 s'),
  });
});

test('an answer of another shape is not counted', async () => {
  fault = () => [200, 'Hello'];
  expect(await ages()).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('did not answer with an age group'),
  });
});
