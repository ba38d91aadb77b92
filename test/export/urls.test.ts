import { cli } from '../support/cli';
import { describeOnEngines, tweetsFile } from '../support/collection';
import { viewOf } from '../view/pages';

const file = tweetsFile([
  ['ann', '2020-01-01T10:00:00Z', 'two https://news.bbc.co.uk/a and https://www.bbc.co.uk/secret-page'],
  ['ann', '2020-01-02T10:00:00Z', 'again https://bbc.co.uk/b and https://example.org/'],
  ['bob', '2020-01-03T10:00:00Z', 'mine https://bbc.co.uk/a https://bit.ly/x'],
]);

describeOnEngines('the network of web links', [file], (_ask, collection) => {
  test("an edge weighs an account's tweets with a link to a domain", async () => {
    const graph = await collection().network('urls', { ignore: 'example.org' });
    expect(graph.mapEdges((_edge, { weight }, source, target) => `${source} ${target} ${weight}`)).toEqual([
      'ann bbc.co.uk 2',
      'bob bbc.co.uk 1',
      'bob bit.ly 1',
    ]);
    expect(graph.getNodeAttributes('bbc.co.uk')).toMatchObject({ kind: 'Domain', inDegree: 2, received: 3 });
    expect(graph.getAttribute('warnings')).toEqual([expect.stringContaining('Still shortened: 1 link')]);
  });
});

test('--anonymize keeps the domains alone', () => {
  const { stdout } = cli(['export', 'urls', file, '--anonymize', '--format', 'gexf']);
  expect(stdout).toContain('label="bbc.co.uk"');
  expect(stdout).not.toMatch(/\bann\b|\bbob\b|secret-page/);
});

test('the page has them in a tab, without the shorteners, and counts a tweet once', () => {
  const { nodes, edges } = viewOf([file]).data.networks.find(({ id }) => id === 'urls');
  expect(nodes.map(({ label }) => label)).toEqual(['bbc.co.uk', 'example.org', 'ann', 'bob']);
  const tweetsOf = ({ activity }) => activity.reduce((sum, count, i) => sum + (i % 3 === 2 ? count : 0), 0);
  expect(edges.map(tweetsOf)).toEqual([2, 1, 1]);
});
