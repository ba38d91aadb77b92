import fs from 'node:fs';
import { seededRandom } from '../../src/networks/random';
import { cliJson } from '../support/cli';
import { cliLines } from '../support/cli-lines';
import { askOf, describeOnEngines, tweetsFile, valuesOf } from '../support/collection';
import { corpusFile, describeWith } from '../support/needs';
import { scratchFile } from '../support/scratch';

const upTo = (count) => Array.from({ length: count }, (_unset, i) => i);
/** Everyone mentions those before them, so the first is mentioned most. */
const clique = (name, size) => upTo(size).flatMap((i) => upTo(i).map((j) => [name + i, name + j]));
const edgeFile = (pairs) => scratchFile('edges.csv', ['source,target', ...pairs].join('\n'));
const groupsFile = (text) => scratchFile('groups.txt', text);
const observed = ({ rows }) => rows.map((row) => row.observed);

// Cliques of 6 and 5 with two pairs between them, one of which links both ways, and a pair apart from the rest.
const LINKS = [...clique('a', 6), ...clique('b', 5), ['a5', 'b4'], ['b4', 'a5'], ['a5', 'b3'], ['x', 'y']];
const tweets = tweetsFile(LINKS.map(([from, to], i) => [from, '2020-01-01T10:00:00Z', `${i} @${to} #${from[0]}side`]));

describeOnEngines('camps', [tweets], (ask, collection) => {
  test('the camps are the cliques, and a warning counts the others', async () => {
    const answer = await collection().ask('mentions camps');
    expect(valuesOf(answer)).toEqual([
      [1, 6, 15, 2, 'a0, #aside'],
      [2, 5, 10, 2, 'b0, #bside'],
    ]);
    expect(answer.warnings).toEqual(['In no camp: 2 of 13 accounts, which are outside the largest connected part.']);
    expect((await ask('mentions camps', { members: true })).join(' ')).toBe(
      'a0,1 a1,1 a2,1 a3,1 a4,1 a5,1 b0,2 b1,2 b2,2 b3,2 b4,2',
    );
  });

  test('bridges are ranked by their neighbours across', async () => {
    const bridges = [
      ['a5', 1, 5, 2],
      ['b3', 2, 4, 1],
      ['b4', 2, 4, 1],
    ];
    expect(await ask('mentions bridges')).toEqual(bridges);
    expect(await ask('mentions bridges', { groups: 'community' })).toEqual(bridges);
    expect(await ask('mentions bridges', { groups: groupsFile('one: a0,a1\ntwo: a2\nthree: x\n') })).toEqual([
      ['a2', 'two', 0, 2],
      ['a0', 'one', 1, 1],
      ['a1', 'one', 1, 1],
    ]);
  });

  test('polarization scores the camps', async () => {
    const answer = await collection().ask('mentions polarization');
    // Of 27 pairs, 25 are inside, and the camps have 32 and 22 of the 54 ends.
    const modularity = 25 / 27 - (32 / 54) ** 2 - (22 / 54) ** 2;
    // Every account is a hub, so a walk is one step. Only a5, and b3 and b4, can step across.
    const leavesA = 2 / 7 / 6;
    const leavesB = 2 / 5 / 5;
    const rwc = (1 - leavesA) / (1 - leavesA + leavesB) + (1 - leavesB) / (1 - leavesB + leavesA) - 1;
    expect(observed(answer)).toEqual([modularity, 23 / 27, rwc].map((value) => expect.closeTo(value, 9)));
    for (const row of answer.rows) expect(row.excess).toBeCloseTo(row.observed - row.chance, 9);
  });

  test('flows can be among the camps', async () => {
    const { rows } = await collection().ask('mentions flows', { groups: 'camp' });
    expect(rows.map(({ from, to, links }) => `${from}>${to} ${links}`)).toEqual(['1>1 15', '2>2 10', '1>2 2', '2>1 1']);
  });
});

test('--balance decides how small a camp may be', async () => {
  const joins = [
    ['a0', 'b0'],
    ['a1', 'b1'],
    ['c0', 'b2'],
  ];
  const file = edgeFile([...clique('a', 9), ...clique('b', 8), ...clique('c', 3), ...joins]);
  const smaller = async (options) => (await askOf([file], 'mentions camps', options)).rows[1];
  expect(await smaller({})).toMatchObject({ users: 9, across: 2 });
  expect(await smaller({ balance: 0.1 })).toMatchObject({ users: 3, across: 1 });
});

test('a walk goes on until it meets a hub, and groups that are given stay as they are', async () => {
  // The hubs are two cliques of 10, joined by the chain a0 - ax - bx - b0. A walk from ax ends among the a's 2 times
  // in 3, and one from a0 29 times in 30. The mean over the 11 accounts of a side is 29/30 too.
  const file = edgeFile([...clique('a', 10), ...clique('b', 10), ['a0', 'ax'], ['ax', 'bx'], ['bx', 'b0']]);
  const side = (name) => `${name}: ${[...upTo(10), 'x'].map((i) => name + i)}\n`;
  const answer = await askOf([file], 'mentions polarization', { groups: groupsFile(side('a') + side('b')) });
  expect(observed(answer)).toEqual([0.5 - 1 / 93, 91 / 93, 28 / 30].map((value) => expect.closeTo(value, 7)));
  // At random, an account's neighbour is among the 10 others of its side or the 11 of the other.
  expect(Math.abs(answer.rows[1].chance - -1 / 21)).toBeLessThan(0.05);
});

test('a sparse random network is no more divided than chance', async () => {
  // The ends of the edges are paired at random. Most accounts have one edge, so rewiring breaks such a network up.
  const ends = upTo(2000).flatMap((i) => Array(i % 5 === 0 ? 6 : 1).fill(`u${i}`));
  const random = seededRandom(99);
  const takeEnd = () => ends.splice(Math.floor(random() * ends.length), 1)[0];
  const pairs = upTo(ends.length / 2).map(() => [takeEnd(), takeEnd()]);
  const { rows } = await askOf([edgeFile(pairs)], 'mentions polarization');
  expect(rows).toHaveLength(3);
  for (const { excess, deviation } of rows) expect(Math.abs(excess)).toBeLessThan(3 * deviation);
});

test('an empty answer says why', async () => {
  const why = async (pairs, question, options = {}) => {
    const { rows, warnings } = await askOf([edgeFile(pairs)], `mentions ${question}`, options);
    expect(rows).toEqual([]);
    return warnings.join(' ');
  };
  for (const question of ['camps', 'polarization', 'bridges']) {
    expect(await why([...clique('a', 3), ['x', 'y']], question)).toMatch(/too small to split.* has 3 accounts/);
  }
  const apart = [...clique('a', 3), ...clique('b', 2)];
  const groups = groupsFile('a: a0,a1,a2\nb: b0,b1\n');
  expect(await why(apart, 'bridges', { groups })).toMatch(/no link joins two groups/);
  expect(await why(apart, 'polarization', { groups })).toMatch(/"a" and "b" do not both have links/);
  expect(await why(apart, 'polarization', { groups: groupsFile('a: a0,a1\n') })).toMatch(/it takes two groups/);
});

test('the terminal says what the figures allow, and bad values get a clear error', async () => {
  const divided = edgeFile([...clique('a', 12), ...clique('b', 12), ['a0', 'b0']]);
  const star = edgeFile(upTo(12).map((i) => [`fan${i}`, 'star']));
  const cases = [
    [
      ['polarization', divided],
      /0\.8% of the linked pairs are across.*\nThe network is more divided than chance\..*\n$/,
    ],
    [['polarization', divided, '--rewirings', '1'], /\nNo conclusion.*\n$/],
    [['polarization', star], /\nNo measure is clearly above chance.*\n$/],
    [['camps', star], /Camp 2 has fewer pairs inside than across/],
    [
      ['flows', divided],
      / 1 ▏.*\nThe other pairs of groups have no link.\n\nAssortativity: 0\.98.* 0\.[1-4]\d by chance/,
    ],
    [['camps', divided, '--balance', '0.6'], /--balance .*at most 0\.5/],
    [['polarization', divided, '--rewirings', '0'], /--rewirings .*1/],
    [['bridges', divided, '--groups', 'community', '--balance', '0.3'], /--balance applies only to camps/],
    [['flows', divided, '--groups', 'party', '--rewirings', '3'], /--rewirings applies only to communities/],
    [['bridges', divided, '--groups', 'camps'], /give camp or community/],
  ];
  const results = await cliLines(cases.map(([line]) => ['mentions', ...line, '--format', 'table']));
  results.forEach(({ stdout, stderr }, i) => expect(stdout + stderr).toMatch(cases[i][1]));
});

describeWith('corpus')('on published networks', () => {
  const network = (name) => corpusFile(`networks/${name}`);

  // The least of six runs of METIS (pymetis 2025.2.2) with ufactor 500, which leaves the smaller side a quarter.
  test.each([
    ['beefban.csv', 10],
    ['congress.edgelist', 1515],
    ['conover-mention.graphml.gz', 1266],
    ['conover-retweet.edges.gz', 677],
    ['football-mentions.mtx', 471],
    ['higgs-reply_network.edgelist', 282],
    ['ontariopol_edgelist.csv', 958],
    ['politics-uk-gephi.gexf', 5],
    ['politicsuk-mentions.mtx', 2262],
    ['sxsw.csv', 59],
  ])('the camps of %s cut at most 1.15 times the %d pairs of METIS', async (name, cut) => {
    const [larger, smaller] = (await askOf([network(name)], 'mentions camps')).rows;
    expect(smaller.across).toBeLessThanOrEqual(1.15 * cut);
    expect(3 * smaller.users).toBeGreaterThanOrEqual(larger.users);
  });

  test("Conover's retweets are far more divided than chance, and their mentions only a little", async () => {
    const eiOf = async (name) => (await askOf([network(name)], 'mentions polarization', { rewirings: 2 })).rows[1];
    // METIS and igraph give 0.97 against 0.53, and 0.73 against 0.67.
    const retweets = await eiOf('conover-retweet.edges.gz');
    expect(retweets.observed).toBeCloseTo(0.97, 2);
    expect(Math.abs(retweets.chance - 0.53)).toBeLessThan(0.1);
    expect((await eiOf('conover-mention.graphml.gz')).excess).toBeCloseTo(0.06, 1);
  });

  test('the camps of MPs part Labour from the Conservatives', async () => {
    const { rows } = await askOf([network('politicsuk-mentions.mtx')], 'mentions camps', { members: true });
    const campOf = new Map(rows.map(({ user, camp }) => [user, camp]));
    const parties = fs.readFileSync(network('politicsuk.communities'), 'utf8');
    const shareIn = (camp, party) => {
      const members = parties.match(`${party}: *(\\S+)`)[1].split(',');
      return members.filter((member) => campOf.get(member) === camp).length / members.length;
    };
    expect(shareIn(1, 'labour')).toBeGreaterThan(0.95);
    expect(shareIn(2, 'conservative')).toBeGreaterThan(0.8);
  });

  test('communities have the assortativity by chance that shuffled targets give', async () => {
    const [first] = (await askOf([network('beefban.csv')], 'mentions flows')).rows;
    expect(first.assortativityByChance).toBeCloseTo(0.77, 1);
  });

  test('the order and direction of the rows, and the number of threads, change nothing', () => {
    const lines = fs.readFileSync(network('beefban.csv'), 'utf8').trim().split('\n');
    const turned = edgeFile(lines.reverse().map((line) => line.split(',').slice(0, 2).reverse()));
    const scores = (file, threads) =>
      cliJson(['mentions', 'polarization', file], { env: { TWEETGRAPH_THREADS: threads } });
    expect(scores(turned, '3').rows).toEqual(scores(network('beefban.csv'), '1').rows);
  });
});
