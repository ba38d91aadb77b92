import { createHash } from 'node:crypto';
import fs from 'node:fs';
import { limitedAnswer } from '../../src/cli/serve/limited-answer';
import { cli, cliJson } from '../support/cli';
import { scratchFile } from '../support/scratch';
import { tweetFile } from '../view/pages';
import { served } from './served';

jest.setTimeout(120_000);

const TWEETS = [
  ['ann', 'Hello @bob #tea', 0],
  ['cy', 'Hello @bob and @ann #tea #cake', 1],
  ['bob', 'RT @cy: hello', 2],
];

function storeOf(tweets) {
  const store = scratchFile('store.duckdb');
  cliJson(['import', tweetFile(tweets), '--db', store]);
  return store;
}

describe('the API over a store', () => {
  let store;
  let server;
  beforeAll(async () => {
    store = storeOf(TWEETS);
    server = await served(['--db', store]);
  });

  test('prints its address first', () => {
    expect(server.url).toMatch(/^http:\/\/127\.0\.0\.1:\d+\/\?token=[0-9a-f]{48}$/);
  });

  test.each([
    ['mentions/top?limit=2', 'mentions top --limit 2'],
    ['mentions/path?from=ann&to=cy', 'mentions path --from ann --to cy'],
    ['tweets?hashtag=cake,pie&no-retweets&all=true', 'tweets --hashtag cake,pie --no-retweets --all'],
    ['topics?set=risk', 'topics --set risk'],
  ])('%s is what the command prints', async (path, command) => {
    const { status, text } = await server.get(`/api/${path}`);
    expect([status, text]).toEqual([200, cli([...command.split(' '), '--db', store, '--json']).stdout]);
  });

  test.each([
    ['mentions/top?limit=many', 'mentions top --limit many'],
    ['summary?since=soon', 'summary --since soon'],
    ['mentions/ego?of=bobb', 'mentions ego --of bobb'],
  ])('%s gets the message of the command', async (path, command) => {
    const { status, json } = await server.get(`/api/${path}`);
    const { stderr } = cli([...command.split(' '), '--db', store]);
    expect([status, `Error: ${json().error}`]).toEqual([400, stderr.split('\n')[0]]);
  });

  test.each([
    ['summary?db=other.duckdb', /--db names a store/],
    ['summary?files=tweets.csv', /--files names a file/],
    ['summary?output=out.csv', /--output names a file/],
    ['topics?set=mine.yml', /--set names a file/],
    ['terms?list=words.txt', /--list names a file/],
    ['timeline?events=cards.csv', /--events names a file/],
    ['ages?uclassify', /--uclassify names a remote service/],
    ['query?text=SELECT+1', /no raw query/],
    ['summary?limt=3', /no option "limt".*limit/],
  ])('%s is refused', async (path, message) => {
    const { status, json } = await server.get(`/api/${path}`);
    expect([status, json().error]).toEqual([400, expect.stringMatching(message)]);
  });

  test('lists its questions, and suggests one for a slip', async () => {
    const { rows } = (await server.get('/api')).json();
    expect(rows.find(({ path }) => path === '/api/mentions/path').options).toContain('undirected');
    const { status, json } = await server.get('/api/mentions/tpo');
    expect([status, json().error]).toEqual([404, expect.stringContaining('mentions/top')]);
    expect((await server.get('/api/summary', { method: 'DELETE' })).status).toBe(405);
  });

  test('needs the token, its own Host, and no other Origin', async () => {
    const statusOf = async (reply) => (await reply).status;
    const withHeaders = (headers) => statusOf(server.get('/api/summary', { headers }));
    expect(await statusOf(server.request('/'))).toBe(403);
    expect(await statusOf(server.request('/api/summary?token=abc'))).toBe(403);
    expect(await withHeaders({ host: `example.org:${server.port}` })).toBe(403);
    expect(await withHeaders({ origin: 'https://example.org' })).toBe(403);
    expect(await withHeaders({ origin: 'null' })).toBe(403);
    expect(await withHeaders({ host: `localhost:${server.port}`, origin: `http://localhost:${server.port}` })).toBe(
      200,
    );
    const headers = { authorization: `Bearer ${server.token}` };
    expect(await statusOf(server.request('/api/summary', { headers }))).toBe(200);
  });

  test('answers fifty requests at once', async () => {
    const limits = Array.from({ length: 50 }, (_, i) => 1 + (i % 3));
    const replies = await Promise.all(limits.map((limit) => server.get(`/api/tweets?limit=${limit}`)));
    expect(replies.map(({ json }) => json().rows.length)).toEqual(limits);
  });

  test('a second server on its port fails clearly', () => {
    const { status, stderr } = cli(['serve', '--db', store, '--port', server.port, '--no-open']);
    expect([status, stderr]).toEqual([1, expect.stringMatching(/^Error: Port \d+ is already in use\. .*--port 0/)]);
  });

  test('keeps no import waiting, and then answers with its tweets', async () => {
    const more = scratchFile('more.csv', 'id,author,text\n7000000099,dee,Hello @bob\n');
    cliJson(['import', more, '--db', store, '--wait', '0']);
    expect((await server.get('/api/mentions/top?limit=1')).json().rows).toMatchObject([{ user: 'bob', inDegree: 3 }]);
  });

  test('leaves the store as it was, and nothing else, when Ctrl-C ends it with 0', async () => {
    const digest = () => createHash('sha256').update(fs.readFileSync(store)).digest('hex');
    const before = digest();
    await server.get('/api/mentions/communities');
    expect(await server.stop()).toEqual({ status: 0, stderr: '' });
    expect([digest(), fs.readdirSync(server.temporary)]).toEqual([before, []]);
  });
});

test('files are served with the warnings from reading them', async () => {
  const file = tweetFile(TWEETS);
  fs.appendFileSync(file, '{"id_str": \n');
  const expected = cliJson(['summary', file]);
  expect(expected.warnings).toHaveLength(1);
  expect((await (await served([file])).get('/api/summary')).json()).toEqual(expected);
});

test('a store that is missing is an error, and no server starts', () => {
  const { status, stdout, stderr } = cli(['serve', '--db', scratchFile('none.duckdb'), '--no-open']);
  expect([status, stdout, stderr]).toEqual([1, '', expect.stringContaining('There is no store at')]);
});

test('a reply that would be too large is cut, and says so', () => {
  const many = JSON.parse(limitedAnswer({ rows: Array(50_001).fill({ a: 1 }), warnings: ['first'] }));
  expect([many.rows.length, many.warnings]).toEqual([50_000, ['first', expect.stringContaining('first 50,000 rows')]]);
  const long = JSON.parse(limitedAnswer({ rows: Array(20).fill({ text: 'x'.repeat(2 ** 20) }), warnings: [] }));
  expect(long.rows).toHaveLength(15);
});

test('the API takes attributes in where and groups, and reads no file of groups', async () => {
  const accounts = scratchFile('accounts.csv', 'handle,party\nann,"red, dark"\nbob,blue\ncy,blue\n');
  const server = await served([tweetFile(TWEETS), accounts]);
  const authors = async (query) =>
    JSON.parse((await server.get(`/api/tweets?${query}`)).text).rows.map(({ author }) => author);
  expect(await authors('where=party%3Dred,%20dark')).toEqual(['ann']);
  expect(await authors('groups=party&group=blue')).toEqual(['cy', 'bob']);
  // The server runs in the project's folder, which has this file.
  const { status, text } = await server.get('/api/mentions/flows?groups=LICENSE');
  expect([status, text]).toEqual([400, expect.stringContaining('The attributes are party.')]);
});
