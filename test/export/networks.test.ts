import fs from 'node:fs';
import path from 'node:path';
import Graph from 'graphology';
import { SaxesParser } from 'saxes';
import { cli, cliJson } from '../support/cli';
import { tweetsFile } from '../support/collection';
import { scratchFile } from '../support/scratch';

const day = (number) => `2020-01-0${number}T00:00:00Z`;
const tweets = tweetsFile([
  ['ann', day(1), '@bob hi #a #b'],
  ['ann', day(2), 'RT @bob: news #a #b'],
  ['ann', day(3), 'see @bob and @cy #a #c'],
  ['bob', day(4), '@cy yes'],
  ['bob', day(4), '@cy again'],
  ['dee', day(5), 'hello @eve'],
]);
const edgesWith = (...flags) =>
  cli(['export', 'mentions', tweets, ...flags])
    .stdout.trim()
    .split('\n')
    .slice(1)
    .map((line) => line.split(',').slice(0, 3).join(' '));

test('an edge list has the weight, a count per kind, and the first and last time', () => {
  expect(cli(['export', 'mentions', tweets]).stdout.split('\n').slice(0, 2)).toEqual([
    'source,target,weight,retweet,reply,quote,mention,relayed,first,last',
    `ann,bob,3,1,1,0,1,0,${day(1)},${day(3)}`,
  ]);
});

test.each([
  [
    ['--min-weight', '2'],
    ['ann bob 3', 'bob cy 2'],
  ],
  [['--top', '2'], ['ann bob 3']],
  [
    ['--top', '4'],
    ['ann bob 3', 'ann cy 1', 'bob cy 2'],
  ],
  [
    ['--min-component', '3'],
    ['ann bob 3', 'ann cy 1', 'bob cy 2'],
  ],
  [['--ignore', '@BOB,eve'], ['ann cy 1']],
  [['--hashtag', 'none'], []],
])('%j keeps %j', (flags, edges) => {
  expect(edgesWith(...flags)).toEqual(edges);
});

test('the extension picks the format, and a node table comes on request', () => {
  const [output, nodes] = [scratchFile('network.json'), scratchFile('nodes.tsv')];
  expect(cliJson(['export', 'hashtags', tweets, '-o', output, '--nodes', nodes]).rows).toEqual([
    { file: output, format: 'json', nodes: 3, edges: 2 },
  ]);
  const graph = Graph.from(JSON.parse(fs.readFileSync(output, 'utf8')));
  expect([graph.type, graph.getEdgeAttribute('b', 'a', 'weight')]).toEqual(['undirected', 2]);
  expect(fs.readFileSync(nodes, 'utf8')).toMatch(/^id\tlabel\ttweets\tcommunity\tfirst\tlast\na\ta\t3\t/);
});

test("GEXF gives each edge its time, for Gephi's timeline", () => {
  const { stdout } = cli(['export', 'mentions', tweets, '--format', 'gexf']);
  expect(stdout).toContain('mode="dynamic"');
  expect(stdout).toContain(`source="ann" target="bob" weight="3" start="${day(1)}" end="${day(3)}"`);
});

test.each(['gexf', 'graphml'])('markup and control characters stay text in %s', (format) => {
  const hostile = scratchFile(
    'hostile.jsonl',
    JSON.stringify({
      id_str: '1',
      created_at: 'Wed Jan 01 00:00:00 +0000 2020',
      text: '<b>"&\u0001\ud83d ]]>',
      user: { id_str: '2', screen_name: 'a', name: "<i a='1'>" },
    }),
  );
  const [tags, values] = [new Set(), []];
  const parser = new SaxesParser();
  parser.on('opentag', ({ name, attributes }) => (tags.add(name), values.push(attributes.value)));
  parser.on('text', (text) => values.push(text));
  parser.write(cli(['export', 'graph', hostile, '--format', format]).stdout).close();
  expect(values).toEqual(expect.arrayContaining(["<i a='1'>", expect.stringMatching(/^<b>"&.* ]]>$/)]));
  expect([tags.has('b'), tags.has('i')]).toEqual([false, false]);
});

test('a failed export leaves the old file as it was', () => {
  const output = scratchFile('edges.csv', 'old');
  expect(cli(['export', 'mentions', tweets, 'missing.csv', '-o', output]).status).toBe(1);
  expect(
    fs.readdirSync(path.dirname(output)).map((file) => fs.readFileSync(path.join(path.dirname(output), file), 'utf8')),
  ).toEqual(['old']);
});

test('an input is never overwritten, and an unknown extension is refused', () => {
  expect(cli(['export', 'mentions', tweets, '-o', tweets])).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('is an input'),
  });
  expect(cli(['export', 'mentions', tweets, '-o', scratchFile('x.dot')])).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('.gexf'),
  });
});
