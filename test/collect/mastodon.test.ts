import fs from 'node:fs';
import { collect, importFiles } from '../../src';
import { scratchFile } from '../support/scratch';
import { afterTest, ask, range, storedIds, storedRecords, storedTweets, until } from './running';
import { limitedUntil, localIdOf, startMastodon, status, timeAt, uriOf } from './stand-ins/mastodon';
import { hang, json } from './stand-ins/replies';

const statuses = (from, to) => range(from, to).map((n) => status(n));
const uris = (from, to) => range(from, to).map(uriOf).sort();

let db;
beforeEach(() => (db = scratchFile('live.duckdb')));

const collectFrom = async (servers, options = {}) => {
  const endpoint = [servers].flat().map((server) => server.endpoint);
  return (await collect('mastodon', { endpoint, hashtag: '#Football', once: true, db, ...options })).rows[0];
};

function setVariable(name, value) {
  process.env[name] = value;
  afterTest(() => delete process.env[name]);
}

test('works back to --since, past a status that came late, and further back only when asked', async () => {
  const server = await startMastodon(statuses(0, 200));
  server.statuses[160].created_at = timeAt(-5000);
  expect(await collectFrom(server, { since: timeAt(130) })).toMatchObject({ kept: 69, duplicates: 0 });
  expect(server.requests.map(({ limit, max_id }) => [limit, max_id])).toEqual([
    ['40', undefined],
    ['40', localIdOf(160)],
    ['40', localIdOf(120)],
  ]);

  server.requests.length = 0;
  expect(await collectFrom(server, { since: timeAt(130) })).toMatchObject({ kept: 0, duplicates: 0 });
  expect(server.requests).toMatchObject([{ min_id: localIdOf(199) }]);
  expect(await collectFrom(server, { since: timeAt(20) })).toMatchObject({ kept: 110, duplicates: 0 });
  expect(await storedIds(db)).toEqual(uris(20, 200).filter((uri) => uri !== uriOf(160)));
});

test('stops exactly at --max in either direction, and --raw gives the same store', async () => {
  const server = await startMastodon(statuses(0, 50));
  const raw = scratchFile('raw.jsonl');
  await collectFrom(server, { max: 7, raw });
  expect(await storedIds(db)).toEqual(uris(43, 50));
  server.statuses.push(...statuses(50, 100));
  await collectFrom(server, { max: 45, raw });
  expect(await storedIds(db)).toEqual(uris(43, 95));
  expect(await collectFrom(server, { raw })).toMatchObject({ kept: 48, duplicates: 0 });

  const copy = scratchFile('copy.duckdb');
  await importFiles([raw], { db: copy });
  expect(await storedTweets(copy)).toEqual(await storedTweets(db));
});

test('several hashtags and servers give each status and account once, and join replies', async () => {
  const tags = [{ name: 'football' }, { name: 'fußball' }];
  const url = 'https://social.home.example/@ann';
  const atHome = { id: '107', acct: 'ann', url };
  const abroad = { id: '207', acct: 'ann@home.example', url };
  const reply = { in_reply_to_id: localIdOf(1, 2), in_reply_to_account_id: '207', account: abroad };
  const home = await startMastodon([status(0, { account: atHome }), status(1, { account: atHome, tags })]);
  const other = await startMastodon([status(1, { account: abroad, tags }, 2), status(2, reply, 2)]);

  expect(await collectFrom([home, other], { hashtag: ['football', 'Fußball'] })).toMatchObject({
    kept: 3,
    duplicates: 3,
  });
  expect((await storedTweets(db)).map(({ author }) => author)).toEqual(Array(3).fill('ann@home.example'));
  expect((await ask(db, 'summary')).rows[0]).toMatchObject({ tweets: 3, authors: 1 });
  expect((await storedRecords(db)).find(({ id }) => id === uriOf(2)).replyTo).toBe(uriOf(1));
});

test('a server that does not answer holds up no other', async () => {
  const silent = await startMastodon([], { script: [hang] });
  expect(await collectFrom([silent, await startMastodon(statuses(0, 50))], { max: 50 })).toMatchObject({ kept: 50 });
});

test('waits when a page says that no request is left, without being refused first', async () => {
  const stop = new AbortController();
  const script = [(response, page) => json(200, page, limitedUntil(Date.now() + 300_000))(response)];
  const server = await startMastodon(statuses(0, 50), { script });
  const notices = [];
  const collecting = collectFrom(server, { signal: stop.signal, onNotice: (notice) => notices.push(notice) });
  await until(() => notices.some((notice) => notice.includes('rate limit is reached. Waiting until')));
  stop.abort();
  expect(await collecting).toMatchObject({ kept: 40 });
  expect(server.requests).toHaveLength(1);
});

describe('a login', () => {
  const token = 'simulated-token-0123456789';

  test('is asked for by the name of its variable, and the token is never shown', async () => {
    const server = await startMastodon(statuses(0, 1), { token });
    await expect(collectFrom(server)).rejects.toThrow(/needs a login.*HTTP 422.*set MASTODON_ACCESS_TOKEN to/);
    setVariable('MASTODON_ACCESS_TOKEN', 'wrong');
    await expect(collectFrom(server)).rejects.toThrow(/refused the token \(HTTP 401/);
    setVariable('MASTODON_ACCESS_TOKEN', token);
    server.statuses[0].content = token;
    const raw = scratchFile('raw.jsonl');
    expect(await collectFrom(server, { raw })).toMatchObject({ kept: 1 });
    expect(fs.readFileSync(raw, 'utf8')).toContain('"content":"[token]"');
  });

  test('goes only to its own server, among several', async () => {
    const closed = await startMastodon(statuses(0, 1), { token });
    const open = await startMastodon(statuses(1, 2));
    const variable = `MASTODON_ACCESS_TOKEN_127_0_0_1_${new URL(closed.endpoint).port}`;
    setVariable('MASTODON_ACCESS_TOKEN', token);
    await expect(collectFrom([closed, open])).rejects.toThrow(`set ${variable} to`);
    setVariable(variable, token);
    await collectFrom([closed, open]);
    expect(await storedIds(db)).toEqual(uris(0, 2));
    expect(open.requests.filter(({ authorization }) => authorization)).toEqual([]);
  });
});

test('follows no link and no redirect to another server', async () => {
  const elsewhere = await startMastodon(statuses(0, 1));
  const there = `${elsewhere.endpoint}/api/v1/timelines/tag/football`;
  const linking = (response, page) => json(200, page, { link: `<${there}?max_id=1>; rel="next"` })(response);
  const server = await startMastodon(statuses(0, 50), { script: [linking, json(302, {}, { location: there })] });
  await expect(collectFrom(server)).rejects.toThrow(/redirects/);
  expect(elsewhere.requests).toEqual([]);
  expect(await storedIds(db)).toEqual(uris(10, 50));
});

test('stops at a server that is not Mastodon, or that gives the same page for ever', async () => {
  const server = await startMastodon([], { script: Array(2).fill(json(200, statuses(0, 1))) });
  await expect(collectFrom({ endpoint: `${server.endpoint}/blog` })).rejects.toThrow(/HTTP 404\). Check --endpoint/);
  await expect(collectFrom(server)).rejects.toThrow(/does not page #football by id/);
});

test('names a missing server, and a hashtag that is none', async () => {
  await expect(collectFrom([])).rejects.toThrow(/Say which server/);
  await expect(collectFrom(await startMastodon(), { hashtag: 'red card' })).rejects.toThrow(/"red card" is no hashtag/);
});
