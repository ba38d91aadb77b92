import fs from 'node:fs';
import { open } from '../../src';
import { cli } from '../support/cli';
import { FILE_ENGINES, tweetsFile } from '../support/hand-made';
import { scratchFile } from '../support/scratch';

const ann = { id_str: '11', screen_name: 'ann', name: 'Ann A', followers_count: 5, verified: true };
const file = tweetsFile([
  { user: ann, text: 'one @bob' },
  { user: ann, text: 'two' },
  { user: 'bob', text: 'three @cy' },
]);

function nodeRows(...flags) {
  const nodes = scratchFile('nodes.csv');
  expect(cli(['export', 'mentions', file, '--nodes', nodes, ...flags]).status).toBe(0);
  const lines = fs.readFileSync(nodes, 'utf8').trim().split('\n');
  return lines.map((line) => line.split(','));
}

test.each(FILE_ENGINES)('on %s, accounts have their profiles, and --metrics adds columns at the end', (engine) => {
  const [header, first, second] = nodeRows('--metrics', 'betweenness,pagerank', '--engine', engine);
  expect(header.join(' ')).toBe(
    'id label inDegree outDegree received sent pagerank community first last ' +
      'accountId name followers verified tweets betweenness',
  );
  expect(first.slice(10)).toEqual(['11', 'Ann A', '5', 'true', '2', '0']);
  // Of the two ordered pairs of others, ann to cy leads through bob.
  expect(second.slice(10)).toEqual(['', '', '', '', '1', '0.5']);
});

test('--metrics on an edge list alone says where they would go', () => {
  expect(cli(['export', 'mentions', file, '--metrics', 'core']).stderr).toContain('--nodes FILE');
});

test.each(FILE_ENGINES)('on %s, a handle and an id with the same digits are two nodes', async (engine) => {
  const tweets = tweetsFile([
    { user: { id_str: '12345' }, text: 'a @ann' },
    { user: { id_str: '777', screen_name: '12345' }, text: 'b @ann' },
  ]);
  const collection = await open({ files: [tweets], engine });
  const graph = await collection.network('mentions');
  await collection.close();
  expect(graph.mapNodes((key, { label, accountId }) => [key, label, accountId]).sort()).toEqual([
    ['12345', '12345', '12345'],
    ['12345~2', '12345', '777'],
    ['ann', 'ann', undefined],
  ]);
});

test.each(['gexf', 'graphml'])("markup in the name of a file's attribute stays text in %s", async (format) => {
  const name = '"><x a="&';
  const nodes = ['a', 'b'].map((key) => ({ key, attributes: { [name]: key, community: 'mine' } }));
  const source = scratchFile('net.json', JSON.stringify({ nodes, edges: [{ source: 'a', target: 'b' }] }));
  const output = scratchFile(`net.${format}`);
  await (await open(source)).export('mentions', output);
  const graph = await (await open(output)).network('mentions');
  expect(graph.getNodeAttribute('a', name)).toBe('a');
  expect(fs.readFileSync(output, 'utf8')).toMatch(/communityInFile.*mine/s);
});
