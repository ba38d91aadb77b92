import fs from 'node:fs';
import path from 'node:path';
import { open } from '../..';
import { cli } from '../support/cli';
import { cliLines } from '../support/cli-lines';
import { corpusFile, describeWith } from '../support/needs';
import { scratchFile, scratchFolder } from '../support/scratch';

const EDGES = `source,target,kind,time
ann,bob,mention,2020-01-01T10:00:00Z
ann,bob,retweet,2020-01-02T10:00:00Z
bob,Ann,reply,2020-01-03T10:00:00Z
cat,cat,mention,2020-01-04T10:00:00Z
`;
const edges = scratchFile('edges.csv', EDGES);
const statsOf = ({ stdout, stderr }) => (stdout === '' ? stderr : JSON.parse(stdout).rows[0]);

test('a period and kinds pick among the edges', async () => {
  const scopes = [[], ['--since', '2020-01-02'], ['--until', '2020-01-03'], ['--kinds', 'reply']];
  const results = await cliLines(scopes.map((scope) => ['mentions', 'stats', edges, '--json', ...scope]));
  expect(results.map(statsOf)).toMatchObject([
    { users: 2, mentions: 3, edges: 2, selfMentions: 1 },
    { mentions: 2, edges: 2 },
    { mentions: 2, edges: 1 },
    { mentions: 1, edges: 1 },
  ]);
});

test('standard input may be a network', () => {
  expect(statsOf(cli(['mentions', 'stats', '-', '--json'], { input: '1 2\n2 1\n' }))).toMatchObject({ mutualPairs: 1 });
});

test('whatever needs tweets says that the file has none, and writes nothing', async () => {
  const folder = scratchFolder();
  const bare = scratchFile('bare.csv', 'source,target\nann,bob\n');
  const needingTweets = [
    ['summary', edges],
    ['hashtags', 'top', edges],
    ['games', 'list', edges],
    ['replay', edges, '--port', '0'],
    ['query', 'select 1', edges],
    ['import', edges, '--db', 'new.duckdb'],
    ['export', 'graph', edges, '-o', 'graph.gexf'],
    ['export', 'hashtags', edges, '-o', 'tags.csv'],
    ['export', 'tweets', edges, '-o', 'tables'],
    ['mentions', 'top', edges, '--lang', 'en'],
    ['mentions', 'top', edges, '--no-retweets'],
  ];
  const lines = [
    ...needingTweets,
    ['mentions', 'top', bare, '--since', '2020-01-01'],
    ['mentions', 'top', bare, '--kinds', 'reply'],
  ];
  const results = await cliLines(lines, { cwd: folder });
  expect(results.map(({ status, stderr }) => `${status} ${stderr}`)).toEqual([
    ...needingTweets.map(() => expect.stringMatching(/^1 .*edges.csv is a network and has no tweets/)),
    expect.stringMatching(/^1 .*no times, which --since needs/),
    expect.stringMatching(/^1 .*no kinds, which --kinds needs/),
  ]);
  expect(fs.readdirSync(folder)).toEqual([]);
});

test("the library passes a node table's attributes through", async () => {
  const collection = await open({
    files: [edges],
    nodeTable: scratchFile('nodes.csv', 'user,party\nann,red\nbob,blue\n'),
  });
  const graph = await collection.network('mentions');
  await collection.close();
  expect(graph.mapNodes((_, { label, party }) => `${label} ${party}`)).toEqual(['Ann red', 'bob blue']);
});

describe('every mention export reads back to the same stats', () => {
  const tweet = (id, author, more) => JSON.stringify({ id_str: id, text: 'hi', user: author, ...more });
  const mentioning = (...accounts) => ({ entities: { user_mentions: accounts } });
  const user = (screen_name, id_str?) => ({ screen_name, id_str });
  const awkward = [
    '=SUM(A1)',
    '-minus',
    'a,"b"',
    'constructor',
    'source',
    'target',
    'NA',
    'null',
    'True',
    '1e5',
    '%x',
    'x&<y>',
  ];
  const tweets = [
    tweet('1', user('Ann', '1'), mentioning(user('bob', '2'), ...awkward.map((name) => user(name)))),
    tweet('2', user('bob', '2'), { in_reply_to_user_id_str: '1', created_at: '2020-01-01T00:00:00Z' }),
    tweet('3', user('bob', '2'), mentioning(user('Ann', '1'), user('bob', '2'), user(undefined, '77'))),
    ...awkward.map((name, at) => tweet(`1${at}`, user(name), mentioning(user(awkward.at(at - 1))))),
  ];

  test.each([
    ['awkward names', tweets.join('\n'), { users: 15, mentions: 29, edges: 28, selfMentions: 1 }],
    ['no direction', 'Source,Target,Type\na,b,Undirected\nb,c,Undirected\n', { users: 3, edges: 2 }],
    ['no edges', tweet('1', user('Ann', '1'), {}), { users: 0, edges: 0 }],
  ])('with %s', async (_, content, stats) => {
    const file = scratchFile('tweets.jsonl', content);
    const outputs = ['csv', 'tsv', 'gexf', 'graphml', 'json'].map((format) =>
      path.join(scratchFolder(), `edges.${format}`),
    );
    const results = await cliLines([
      ...outputs.map((output) => ['export', 'mentions', file, '--self-loops', '-o', output]),
      ...[file, ...outputs].map((input) => ['mentions', 'stats', input, '--self-loops', '--json']),
    ]);
    const [original, ...readBack] = results.slice(outputs.length).map(statsOf);
    expect(original).toMatchObject(stats);
    expect(readBack).toEqual(outputs.map(() => original));
  });
});

describeWith('corpus')('published networks', () => {
  test.each([
    ['football-mentions.mtx', 247, 3312, 247],
    ['politicsuk-mentions.mtx', 412, 14788, 412],
    ['politics-uk-gephi.gexf', 419, 2095, 419],
    ['higgs-reply_network.edgelist', 38683, 32180, 12839],
    ['beefban.csv', 1610, 1978, 1610],
    ['ontariopol_edgelist.csv', 108, 5988, 108],
    ['congress.edgelist', 475, 13289, 475],
    ['conover-retweet.edges.gz', 18470, 48365, 18470],
    ['conover-mention.graphml.gz', 7175, 12052, 7175],
  ])('%s has its known size', async (name, users, edges, largestComponent) => {
    const collection = await open(corpusFile(`networks/${name}`));
    const answer = await collection.ask('mentions stats');
    await collection.close();
    expect(answer).toMatchObject({ rows: [{ users, edges, largestComponent }], warnings: [] });
  });
});
