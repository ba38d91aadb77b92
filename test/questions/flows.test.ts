import { open } from '../../src';
import { cliLines } from '../support/cli-lines';
import { describeOnEngines, tweetsFile } from '../support/collection';
import { corpusFile, describeWith } from '../support/needs';
import { scratchFile } from '../support/scratch';

// Left to left 3, left to right 1, right to right 2, and one link from an account in no group.
const file = tweetsFile([
  ['ann', '2020-01-01T10:00:00Z', 'a @bob #cats https://www.example.org/a'],
  ['ann', '2020-01-01T11:00:00Z', 'b @bob @cy #cats #dogs https://example.org/b https://news.bbc.co.uk/x'],
  ['bob', '2020-01-02T09:00:00Z', 'c @ann'],
  ['cy', '2020-01-03T09:00:00Z', 'd @dee'],
  ['cy', '2020-01-03T10:00:00Z', 'e @dee'],
  ['eve', '2020-01-04T10:00:00Z', 'f @ann'],
  ['fay', '2020-01-05T10:00:00Z', 'nobody'],
]);

// Of 6 links, the left sends 4 and receives 3. Chance would keep 2 + 1 within, and 5 are: (5 - 3) / (6 - 3).
const FLOWS = [
  ['left', 'left', 3, 2, 1.5, 2 / 3],
  ['right', 'right', 2, 1, 2, 2 / 3],
  ['left', 'right', 1, 2, 0.5, 2 / 3],
  ['right', 'left', 0, 1, 0, 2 / 3],
];

describeOnEngines('flows and profiles', [file], (ask, collection) => {
  test.each([
    ['a table', 'user,group\n@Ann,left\nbob,left\ncy,right\ndee,right\nabsent,right\n'],
    ['a table with no header', 'ann\tleft\nbob\tleft\ncy\tright\ndee\tright\n'],
    ['a wider table', 'party;name;screen_name\nleft;A;ann\nleft;B;bob\nright;C;cy\nright;D;dee\n'],
    ['words with a space between', 'ann left\nbob left\ncy right\ndee right\n'],
    ['lines of members', 'left: ann,bob\n\nright: cy, dee\n'],
  ])('groups are read from %s', async (_form, text) => {
    const { rows, warnings } = await collection().ask('mentions flows', { groups: scratchFile('groups.txt', text) });
    expect(rows.map(Object.values)).toEqual(FLOWS);
    expect(warnings).toEqual(['Left out of the flows: 1 account in no group.']);
  });

  test('without groups, the flows are among the communities', async () => {
    // ann, bob and eve send 5 of the 7 links, and receive 4.
    const [first] = (await collection().ask('mentions flows')).rows;
    expect(first).toMatchObject({ from: 1, to: 1, links: 4, expected: 20 / 7, fromLabel: 'ann' });
  });

  test('a profile has what the other questions say of the account', async () => {
    const [profile] = (await collection().ask('mentions profile', { of: '@ANN' })).rows;
    const ranks = (await collection().ask('mentions top', { by: 'pagerank' })).rows;
    expect(profile).toEqual({
      ...{ user: 'ann', id: null, name: null, followers: null, tweets: 2 },
      ...{ inDegree: 2, outDegree: 2, received: 2, sent: 3, community: 1 },
      pagerank: ranks.find(({ user }) => user === 'ann').pagerank,
      ...{ topSources: ['bob', 'eve'], topTargets: ['bob', 'cy'], topHashtags: ['cats', 'dogs'] },
      topDomains: ['example.org', 'bbc.co.uk'],
      ...{ first: '2020-01-01T10:00:00Z', last: '2020-01-01T11:00:00Z' },
    });
  });

  test('an account with no edge, or no tweet, has a profile too', async () => {
    const profileOf = async (of) => (await collection().ask('mentions profile', { of })).rows[0];
    expect(await profileOf('fay')).toMatchObject({ tweets: 1, inDegree: 0, pagerank: null, topSources: [] });
    expect(await profileOf('dee')).toMatchObject({ tweets: 0, received: 2, first: '2020-01-03T09:00:00Z' });
  });

  test('--isolates keeps the authors with no edge', async () => {
    expect((await ask('mentions stats'))[0][0]).toBe(5);
    expect((await ask('mentions stats', { isolates: true }))[0][0]).toBe(6);
    expect((await ask('mentions top', { isolates: true })).at(-1)).toEqual(['fay', 0, 0, 0, 0]);
    const graph = await collection().network('mentions', { isolates: true, ignore: 'cy' });
    expect(graph.nodes().sort()).toEqual(['ann', 'bob', 'dee', 'eve', 'fay']);
    expect(graph.getNodeAttributes('fay')).toMatchObject({ inDegree: 0, tweets: 1 });
  });

  test('an empty network says why', async () => {
    const warningsOf = async (name, options) => (await collection().ask(name, options)).warnings.join(' ');
    expect(await warningsOf('mentions top', { kinds: 'quote' })).toMatch(/empty: no link is of the kinds quote/);
    expect(await warningsOf('mentions stats', { author: 'fay' })).toMatch(/empty: no tweet with an author mentions/);
  });
});

test("a network file's attribute gives the groups, and an edge with no direction counts half each way", async () => {
  const nodes = ['a:x', 'b:x', 'c:y'].map((node) => ({ key: node[0], attributes: { side: node[2] } }));
  const edges = ['ab', 'bc'].map(([source, target]) => ({ source, target, attributes: { weight: 2 } }));
  const collection = await open(
    scratchFile('net.json', JSON.stringify({ options: { type: 'undirected' }, nodes, edges })),
  );
  const { rows } = await collection.ask('mentions flows', { groups: 'side' });
  expect(rows.map(({ from, to, links }) => `${from}${to}${links}`)).toEqual(['xx2', 'xy1', 'yx1', 'yy0']);
  await expect(collection.ask('mentions flows', { groups: 'party' })).rejects.toThrow('Choose side or a file');
  await expect(collection.ask('mentions mutual')).rejects.toThrow('no direction');
});

test('bad values get a clear error', async () => {
  const groups = (text) => ['mentions', 'flows', file, '--groups', scratchFile('groups.csv', text)];
  const cases = [
    [['mentions', 'communities', file, '--resolution', '0'], /--resolution .*above 0/],
    [['mentions', 'communities', file, '--algorithm', 'walktrap'], /leiden.*louvain/s],
    [['export', 'mentions', file, '--backbone', '5'], /--backbone .*at most 1/],
    [['export', 'mentions', file, '--metrics', 'fame'], /pagerank/],
    [['mentions', 'profile', file, '--of', 'anne'], /no user "anne".*ann/s],
    [['mentions', 'flows', file, '--groups', 'party'], /no file or attribute "party"/],
    [groups('ann,left\nann,right\n'), /groups\.csv, line 2: ann is in both/],
    [groups('user,group\nzed,left\n'), /names no account of the network/],
    [groups('ann\nbob\n'), /line 1: it has one column/],
  ];
  const results = await cliLines(cases.map(([line]) => line));
  results.forEach(({ status, stderr }, i) => {
    expect(status).not.toBe(0);
    expect(stderr.replace(/\s+/g, ' ')).toMatch(cases[i][1]);
  });
});

describeWith('corpus')('on published networks', () => {
  test("the UK's parties have the assortativity that NetworkX gives, with an edge for each link", async () => {
    const collection = await open(corpusFile('networks/politicsuk-mentions.mtx'));
    const { rows } = await collection.ask('mentions flows', { groups: corpusFile('networks/politicsuk.communities') });
    expect(rows[0]).toMatchObject({
      from: 'labour',
      to: 'labour',
      links: 35414,
      assortativity: expect.closeTo(0.6603842, 6),
    });
  });
});
