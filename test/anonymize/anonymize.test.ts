import fs from 'node:fs';
import path from 'node:path';
import { cli, cliJson } from '../support/cli';
import { scratchFile } from '../support/scratch';
import { tweetFile, viewOf } from '../view/pages';

const SALT = 'a-secret-salt-9321';
const SALTED = { env: { TWEETGRAPH_SALT: SALT } };

const ZELDA = {
  profile: { name: 'Zelda Quarrington', location: 'Upper Snodsbury', followers_count: 8_675_309 },
  coordinates: { type: 'Point', coordinates: [-1.38231, 54.90567] },
};
/** The burst in the tenth minute would be named by its words. */
const TWEETS = [
  ['zq_walker', 'Marzipan for @yorick_b #derby #yorick_b', 0.3, ZELDA],
  ['zq_walker', 'Marzipan for @yorick_b and @rovers_hq #derby #ZeldaQuarrington', 1.3, ZELDA],
  ['yorick_b', 'RT @zq_walker: Marzipan #derby #rovers_hq', 2.3, { coordinates: ZELDA.coordinates }],
  ...Array.from({ length: 20 }, (_, i) => [`xfan${i}`, 'Waiting @rovers_hq #derby', i + 0.3]),
  ...Array.from({ length: 80 }, (_, i) => [`xfan${i}`, 'Marzipan @rovers_hq #derby', 10 + i / 200]),
];
const GAMES = {
  teams: [{ name: 'Rovers', hashtags: ['rovers_hq'], handles: ['rovers_hq'] }, { name: 'Town' }],
  games: [{ id: 'g1', home: 'Rovers', away: 'Town', start: '2024-05-04T15:00:00Z', end: '2024-05-04T16:50:00Z' }],
};
const SECRETS = new RegExp(
  `zq_walker|yorick|rovers_hq|xfan|quarrington|snodsbury|marzipan|8675309|54\\.9|-1\\.38|9000000\\d\\d|7000000\\d\\d\\d|15:00:18|1714834818|tweets\\.jsonl|${SALT}`,
  'gi',
);

let files;
beforeAll(() => (files = [tweetFile(TWEETS), scratchFile('games.json', JSON.stringify(GAMES))]));

function exported(name, format, flags, options?) {
  const output = scratchFile('out');
  cliJson(['export', name, ...files, '--format', format, '-o', output, ...flags], options);
  const parts = format === 'neo4j' ? fs.readdirSync(output).map((file) => path.join(output, file)) : [output];
  return parts.map((file) => fs.readFileSync(file, 'utf8')).join('\n');
}

test.each([
  ['mentions', 'gexf'],
  ['hashtags', 'graphml'],
  ['games', 'json'],
  ['graph', 'json'],
  ['graph', 'neo4j'],
])('export %s as %s names no one', (name, format) => {
  expect(exported(name, format, [])).toMatch(SECRETS);
  const text = exported(name, format, ['--anonymize'], SALTED);
  expect(text.match(SECRETS)).toBeNull();
  expect(text).toMatch(name === 'mentions' ? /user_\w{11}/ : /derby/);
  expect(text).not.toMatch(/"OWNS"/);
});

test('the network keeps its shape, in the order of the pseudonyms', () => {
  const [plain, hidden] = [[], ['--anonymize']].map((flags) => JSON.parse(exported('mentions', 'json', flags)));
  const shapeOf = ({ nodes, edges }) => {
    const degrees = new Map(nodes.map(({ key, attributes }) => [key, `${attributes.received}/${attributes.sent}`]));
    return edges
      .map(({ source, target, attributes }) => [degrees.get(source), degrees.get(target), attributes.weight].join())
      .sort();
  };
  expect(shapeOf(hidden)).toEqual(shapeOf(plain));
  const ends = hidden.edges.map(({ source, target }) => [source, target]);
  expect(ends).toEqual(ends.toSorted());
  expect(hidden.nodes.map(({ key }) => key)).toEqual([...new Set(ends.flat())]);
});

test('pseudonyms differ in every run, unless a salt is given', () => {
  const run = (env) => cli(['export', 'mentions', files[0], '--anonymize'], { env }).stdout;
  const [first, second] = [run({ TWEETGRAPH_SALT: '' }), run({ TWEETGRAPH_SALT: '' })];
  expect(first.match(/user_\w+/g).filter((name) => second.includes(name))).toEqual([]);
  expect(run(SALTED.env)).toBe(run(SALTED.env));
});

test('the page names no one, and shares its pseudonyms with an export of the same salt', () => {
  const flags = ['--ignore', 'yorick_c'];
  const plain = viewOf([...files, ...flags]);
  expect(JSON.stringify(plain.data.marks)).toMatch(/Marzipan/);
  const { data } = viewOf([...files, ...flags, '--anonymize'], SALTED);
  // The outlines of the countries and the layout's positions are numbers that could look like a secret.
  const told = JSON.stringify(data, (key, value) => (['maps', 'x', 'y'].includes(key) ? undefined : value));
  expect(told.match(SECRETS)).toBeNull();
  expect(data.charts.located).toEqual([[55, -1, 3]]);
  expect(data.networks.map(({ edges }) => edges.length)).toEqual(plain.data.networks.map(({ edges }) => edges.length));
  expect(exported('mentions', 'csv', ['--anonymize'], SALTED)).toContain(data.networks[0].nodes[0].label);
});

test('a hashtag that holds a handle or a name is hidden, with or without accents', () => {
  const entities = {
    hashtags: ['annafans', 'José', 'GoRuthVance', 'bobsquad', 'kebobs', 'derby'].map((text) => ({ text })),
    user_mentions: [
      { id_str: '1', screen_name: 'jose' },
      { id_str: '2', screen_name: 'rv1990', name: 'Ruth Vance' },
      { id_str: '3', screen_name: 'bob' },
    ],
  };
  const { stdout } = cli(['export', 'hashtags', tweetFile([['anna', 'Hi', 0, { entities }]]), '--anonymize']);
  const rows = stdout.trim().split('\n').slice(1);
  const names = new Set(rows.flatMap((row) => row.split(',', 2)));
  expect([...names].filter((name) => !name.startsWith('tag_')).sort()).toEqual(['derby', 'kebobs']);
  expect(names.size).toBe(6);
});

test("only attributes that are listed as safe get through, and so none of a network file's", () => {
  const edges = scratchFile('edges.csv', 'source,target\nann,bob\n');
  const table = scratchFile('nodes.csv', 'id,email,tweets\nann,ann@example.org,7\nbob,bob@example.org,8\n');
  const nodesOf = (...flags) => {
    const { stdout } = cli(['export', 'mentions', edges, '--node-table', table, '--format', 'json', ...flags]);
    return JSON.parse(stdout).nodes;
  };
  expect(nodesOf()[0].attributes).toMatchObject({ email: 'ann@example.org', tweets: 7 });
  expect(Object.keys(nodesOf('--anonymize')[0].attributes).join(' ')).toBe(
    'label inDegree outDegree received sent pagerank community',
  );
});
