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
  expect(html.includes('nosuchname')).toBe(false);
});
