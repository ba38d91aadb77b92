import { METRIC_IDS } from '../../src/networks/metrics/catalog';
import { scratchFile } from '../support/scratch';
import { tweetFile, viewOf } from './pages';

const TWEETS = [
  ['ann', 'Hi @hub #red #blue'],
  ['ann', 'Again @hub #red #green', 1],
  ['bob', 'Hi @hub', 2],
  ['cy', 'Hi @dee', 3],
];
const labelsOf = ({ nodes }) => nodes.map(({ label }) => label);

test('the policy allows only what the page holds, and the licences of its libraries travel with it', () => {
  const { html } = viewOf([tweetFile(TWEETS)]);
  expect(html.match(/Content-Security-Policy" content="([^"]*)"/)[1].replace(/'sha256-[^']+'/g, 'HASH')).toBe(
    "default-src 'none'; script-src HASH; style-src HASH; img-src data:; worker-src blob:; base-uri 'none'; form-action 'none'",
  );
  for (const library of ['sigma', 'graphology', '@observablehq/plot', 'world-atlas'])
    expect(new RegExp(`/\\*! ${library} [\\d.]+\\n[^*]*Copyright`).test(html)).toBe(true);
});

test('both engines make the same page', () => {
  const file = tweetFile(TWEETS);
  expect(viewOf([file, '--engine', 'duckdb']).data).toEqual(viewOf([file, '--engine', 'memory']).data);
});

test('the page and the terminal say what was left out, and figures stay those of the whole network', () => {
  const { data, warnings } = viewOf([tweetFile(TWEETS), '--top', '2']);
  const note = 'The page shows the 2 strongest of 5 accounts, and 1 of 3 connections. --top N shows more.';
  expect([data.networks[0].notes, warnings[0]]).toEqual([[note], note]);
  expect(data.networks[0].nodes.map(({ label, figures }) => [label, figures[0]])).toEqual([
    ['hub', 2],
    ['ann', 0],
  ]);
});

test('--ignore takes accounts and hashtags, and warns only of a name that is neither', () => {
  const { data, warnings, html } = viewOf([tweetFile(TWEETS), '--ignore', 'hub,blue,nosuchname']);
  expect(data.networks.map(labelsOf)).toEqual([
    ['dee', 'cy'],
    ['red', 'green'],
  ]);
  expect(warnings).toEqual([expect.stringContaining('nosuchname')]);
  expect(html).toContain('leaving out');
  expect(viewOf([tweetFile(TWEETS), '--ignore', 'nosuchname', '--anonymize']).html).not.toContain('nosuchname');
});

test('the most mentioned accounts are on the page, though their fans are the weakest', () => {
  const edges = [];
  for (let fan = 0; fan < 8300; fan++) for (let star = 0; star < 10; star++) edges.push(`fan${fan},star${star}`);
  for (let one = 0; one < 3000; one++)
    for (let step = 1; step <= 6; step++) edges.push(`ring${one},ring${(one + step) % 3000}`);
  const { data } = viewOf([scratchFile('edges.csv', `source,target\n${edges.join('\n')}`), '--top', '100']);
  expect(labelsOf(data.networks[0]).slice(0, 10)).toEqual(Array.from({ length: 10 }, (_, star) => `star${star}`));
});

test('the menu lists every ranking, and the page has the groups and their flows', () => {
  const groups = scratchFile('groups.csv', 'user,group\nann,us\nbob,us\nhub,them\n');
  const { data } = viewOf([tweetFile(TWEETS), '--groups', groups]);
  const [{ figures, categories, nodes }] = data.networks;
  expect(figures.map(({ id }) => id)).toEqual(METRIC_IDS.filter((id) => id !== 'community'));
  expect(categories).toEqual([{ name: 'group', values: ['us', 'them'] }]);
  expect(Object.fromEntries(nodes.map((node) => [node.label, node.categories[0]]))).toMatchObject({ hub: 1, cy: -1 });
  expect(data.charts.flows.rows.map(({ links }) => links)).toEqual([0, 3, 0, 0]);
});
