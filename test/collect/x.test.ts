import fs from 'node:fs';
import path from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { importFiles } from '../../src';
import { scratchFile } from '../support/scratch';
import { accountOf, ask, range, start, storedIds, storedTweets, until } from './running';
import { json } from './stand-ins/replies';
import { idOf, invalid, startX, TOKEN } from './stand-ins/x-api';

const ids = (from, to) => range(from, to).map(idOf);

const collectX = (x, db, flags = [], token = TOKEN) =>
  start(['collect', 'x', '--query', 'lakers lang:en', '--endpoint', x.endpoint, '--db', db, '--json', ...flags], {
    env: { X_BEARER_TOKEN: token },
  });

let db;
beforeEach(() => (db = scratchFile('live.duckdb')));

test('pages to the end, then polls for what is new, through empty replies', async () => {
  const x = await startX(range(0, 250));
  const raw = scratchFile('raw.jsonl');
  const collector = collectX(x, db, ['--every', '1s', '--raw', raw]);
  await until(() => x.requests.length >= 5);
  x.tweets.push(250, 251);
  await until(() => x.requests.at(-1).since_id === idOf(251));

  expect(accountOf(await collector.stop())).toMatchObject({ kept: 252, duplicates: 0, skipped: 0, warnings: [] });
  expect(await storedIds(db)).toEqual(ids(0, 252));
  expect(x.requests.slice(0, 5).map(({ since_id, next_token }) => [since_id, next_token])).toEqual([
    [undefined, undefined],
    [undefined, 'before150'],
    [undefined, 'before50'],
    [idOf(249), undefined],
    [idOf(249), undefined],
  ]);
  const copy = scratchFile('copy.duckdb');
  await importFiles([raw], { db: copy });
  expect(await storedTweets(copy)).toEqual(await storedTweets(db));
});

test.each([
  ['tweet', []],
  ['post', [invalid('tweet.fields', 'The query parameter [tweet.fields] is not one of [post.fields]')]],
])('gets authors, long texts and quoted tweets from a server that says %s', async (_word, script) => {
  await collectX(await startX(range(0, 3), script), db, ['--once']).ended;
  expect((await storedTweets(db))[1]).toMatchObject({ author: 'fan', text: 'tweet 1, at full length #long' });
  expect((await ask(db, 'mentions top')).rows[0]).toMatchObject({ user: 'club', received: 1 });
});

test('retries after a dropped connection and a page of errors alone, and keeps a page that has both', async () => {
  const x = await startX(range(0, 150), [
    (response) => response.destroy(),
    async (response, page) => {
      const bytes = Buffer.from(JSON.stringify(page));
      const insideBall = bytes.indexOf('⚽') + 1;
      response.write(bytes.subarray(0, insideBall));
      await sleep(50);
      response.end(bytes.subarray(insideBall));
    },
    json(200, { errors: [{ title: 'Internal error' }] }),
    (response, page) => json(200, { ...page, errors: [{ detail: 'Could not find tweet 98.' }] })(response),
  ]);
  const account = accountOf(await collectX(x, db, ['--once']).ended);

  expect(account).toMatchObject({ kept: 150, duplicates: 0, skipped: 0 });
  expect(account.warnings).toEqual([expect.stringContaining('Could not find tweet 98.')]);
  expect((await storedTweets(db))[149].text).toBe('tweet 149 ⚽');
  expect(await storedIds(db)).toEqual(ids(0, 150));
});

test.each([
  [429, { title: 'UsageCapExceeded', type: 'https://api.x.com/2/problems/usage-capped' }],
  [402, { title: 'CreditsDepleted' }],
])('stops at a usage cap (%i) with what it has stored', async (status, body) => {
  const x = await startX(range(0, 150), [undefined, json(status, body, { 'x-rate-limit-reset': 4e9 })]);
  const ended = await collectX(x, db).ended;
  expect(ended).toMatchObject({ status: 1, stderr: expect.stringMatching(/Error: X's usage cap is reached/) });
  expect(JSON.parse(ended.stdout).rows[0].kept).toBe(100);
  expect(await storedIds(db)).toEqual(ids(50, 150));
});

test('recovers from a since_id beyond the 7 days, and from a next_token that is no longer good', async () => {
  const x = await startX([0]);
  await collectX(x, db, ['--once']).ended;
  x.tweets.splice(0, 1, ...range(5, 155));
  x.script.push(
    invalid('since_id', "'since_id' must be a tweet id created after 2024-03-02T15:00Z."),
    undefined,
    invalid('next_token', 'The `next_token` query parameter value is not valid'),
  );
  expect(accountOf(await collectX(x, db, ['--once']).ended).warnings).toEqual([expect.stringContaining('7 days')]);
  expect(await storedIds(db)).toEqual([idOf(0), ...ids(5, 155)]);
});

test('asks for no more than --max, and --since passes over what is older', async () => {
  const x = await startX(range(0, 1200));
  const ended = await collectX(x, db, ['--max', 105]).ended;
  expect(ended.stderr).toContain('Stopped at --max, 105 tweets');
  expect(await storedIds(db)).toEqual(ids(1095, 1200));

  await collectX(x, db, ['--once', '--since', '2024-03-02T15:18']).ended;
  expect(await storedIds(db)).toEqual(ids(1080, 1200));
  expect(accountOf(await collectX(x, scratchFile('other.duckdb')).ended).kept).toBe(1000);
});

test('a long list of keywords becomes several searches, which leave none out', async () => {
  const x = await startX();
  const words = range(0, 120).map((n) => `word${n}`);
  await collectX(x, db, ['--once', '--track-file', scratchFile('list.txt', words.join('\n'))]).ended;
  expect(x.requests.length).toBe(3);
  expect(x.requests.flatMap(({ query }) => /^\((.*)\) lakers lang:en$/.exec(query)[1].split(' OR '))).toEqual(words);
});

test('several searches share --max, and short runs take turns among them', async () => {
  const x = await startX(range(0, 500));
  const flags = [
    '--track',
    range(0, 120)
      .map((n) => `word${n}`)
      .join(','),
  ];
  const asked = () => x.requests.splice(0).map(({ query, max_results }) => `${/\w+/.exec(query)[0]} ${max_results}`);
  await collectX(x, db, [...flags, '--max', 90]).ended;
  const firstRun = asked();
  expect(firstRun.map((request) => request.split(' ')[1])).toEqual(['30', '30', '30']);
  await collectX(x, db, [...flags, '--max', 10]).ended;
  await collectX(x, db, [...flags, '--max', 20]).ended;
  expect(asked()).toEqual(firstRun.map((request) => request.replace(/30$/, '10')));
});

test('says that a search returns no retweets, what the run can cost, and what it has read', async () => {
  const { stderr } = await collectX(await startX(range(0, 200)), db, ['--once']).ended;
  expect(stderr).toContain('returns no retweets');
  expect(stderr).toMatch(/1,000 tweets cost \$5\.00.*\$15\.00 in all/);
  // 200 × $0.005, and then $0.005 and 2 × $0.01, which are charged once though both pages hold them.
  expect(stderr).toMatch(/200 tweets \(\$1\.00\), with 1 referenced tweet and 2 users: up to \$1\.0[23] in all/);
});

describe('the token', () => {
  const SECRET_PART = '0123456789abcdef';

  test('is in no output, raw file or store, even when the server echoes it', async () => {
    const echoes = [TOKEN, decodeURIComponent(TOKEN), encodeURIComponent(TOKEN)].join(' ');
    const x = await startX(range(0, 150), [
      json(500, { detail: echoes }),
      (response, page) => {
        page.data[0].text = `${echoes} ${decodeURIComponent(TOKEN)}`;
        const text = JSON.stringify({ ...page, errors: [{ detail: echoes }] });
        response.end(text.replace('AAAAsimulated/', 'AAA\\u0041simulated\\/'));
      },
      json(403, { detail: echoes }),
    ]);
    const raw = path.join(path.dirname(db), 'raw.jsonl');
    const { status, stdout, stderr } = await collectX(x, db, ['--raw', raw]).ended;
    expect(status).toBe(1);
    expect((await storedTweets(db)).at(-1).text).toBe('[token] [token] [token] [token]');
    for (const text of [stdout, stderr, fs.readFileSync(raw, 'utf8'), fs.readFileSync(db, 'latin1')]) {
      expect(text).not.toContain(SECRET_PART);
    }
  });

  test('is not sent on by a redirect', async () => {
    const elsewhere = await startX([1]);
    const location = `${elsewhere.endpoint}/2/tweets/search/recent?query=a`;
    const ended = await collectX(await startX([], [json(307, {}, { location })]), db).ended;
    expect(ended).toMatchObject({ status: 1, stderr: expect.stringContaining('redirects') });
    expect(elsewhere.requests).toEqual([]);
  });

  test.each([
    ['wrong', `wrong${SECRET_PART}`, /X refused the token/],
    ['broken', `two\nlines${SECRET_PART}`, /X_BEARER_TOKEN holds a space/],
    ['missing', '', /X_BEARER_TOKEN is not set/],
  ])('is named, and not shown, when it is %s', async (_fault, token, message) => {
    const { status, stdout, stderr } = await collectX(await startX(), db, [], token).ended;
    expect({ status, stderr }).toEqual({ status: 1, stderr: expect.stringMatching(message) });
    expect(stdout + stderr).not.toContain(SECRET_PART);
  });
});
