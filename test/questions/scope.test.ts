import fs from 'node:fs';
import { cliLines } from '../support/cli-lines';
import { asking, cells, FILE_ENGINES, tweetsFile } from '../support/hand-made';
import { scratchFile } from '../support/scratch';

const FILE = tweetsFile([
  { user: 'ann', lang: 'en', text: 'Lost luggage #a #b https://news.example.com/ann-story https://example.com/2' },
  { user: 'bob', lang: 'en', text: 'Luggage not lost, @cy #a https://www.news.example.com/ann-story?utm_source=x' },
  { user: 'bob', lang: 'fr', text: 'RT @ann: lostluggage @cy #b https://t.co/x1 https://example.com/2' },
  { user: 'cy', lang: 'fr', text: '@ann https://notexample.com/example.com/' },
]);

describe.each(FILE_ENGINES)('on %s', (engine) => {
  const ask = asking(FILE, engine);

  test('urls top counts a link or a domain once in a tweet, and warns of short links', async () => {
    expect(cells(await ask('urls top', { limit: 2 }))).toEqual([
      ['https://example.com/2', 2, 2],
      ['https://news.example.com/ann-story', 2, 2],
    ]);
    expect(await ask('urls top', { by: 'domain' })).toEqual({
      rows: [
        { domain: 'example.com', tweets: 3, users: 2 },
        { domain: 'notexample.com', tweets: 1, users: 1 },
        { domain: 't.co', tweets: 1, users: 1 },
      ],
      warnings: [expect.stringMatching(/Still shortened: 1 link \(t\.co\)/)],
    });
  });

  test.each([
    [{ allHashtags: ['#A', 'b'] }, '1'],
    [{ text: 'LOST luggage' }, '1,2'],
    [{ text: '"lost luggage"' }, '1'],
    [{ mentioning: '@ANN' }, '3,4'],
    [{ mentioning: 'cy' }, '2'],
    [{ domain: 'https://www.Example.com/' }, '1,2,3'],
    [{ domain: ['news.example.com', 'notexample.com'] }, '1,2,4'],
  ])('%j keeps tweets %s', async (scope, ids) => {
    expect((await ask('tweets', scope)).rows.map(({ id }) => id).join()).toBe(ids);
  });

  test.each([
    [{ since: '2020-03-01', until: '2020-03-01' }, /--since and --until are the same time/],
    [{ since: '2021-01-01' }, /matches --since 2021-01-01T00:00:00Z\. The tweets run from 2020-03-01/],
    [{ lang: 'german', hashtag: 'a' }, /matches --lang german\. The commonest languages here are: en, fr/],
    [{ hashtag: 'nope', lang: 'en' }, /matches --hashtag nope\./],
    [{ hashtag: 'a', lang: 'fr' }, /matches --hashtag a and --lang fr together/],
    [{ author: 'nobody' }, /there is no user "nobody"/],
  ])('%j is blamed for an empty answer', async (scope, cause) => {
    expect(await ask('hashtags top', scope)).toEqual({ rows: [], warnings: [expect.stringMatching(cause)] });
  });
});

test('the command line reads links and text where a flag needs them, and refuses bad values', async () => {
  const refused = [
    ['--all-hashtags', '#', /--all-hashtags: "#" is no hashtag/],
    ['--text', ' ', /--text has no words/],
    ['--text', '"lost', /not closed/],
    ['--mentioning', '@', /--mentioning: "@" is no handle/],
    ['--domain', 'not a domain', /is no domain/],
    ['--domain', 'example.com/2', /Write --domain example\.com\./],
  ];
  const nodes = scratchFile('nodes.csv');
  const [scoped, exported, ...refusals] = await cliLines([
    ['hashtags', 'top', FILE, '--domain', 'example.com', '--text', 'not', '--format', 'csv'],
    ['export', 'graph', FILE, '--anonymize', '--nodes', nodes],
    ...refused.map(([flag, value]) => ['summary', FILE, flag, value]),
  ]);
  expect(scoped.stdout).toBe('hashtag,tweets,users\na,1,1\n');
  expect(refusals).toMatchObject(
    refused.map(([, , message]) => ({ status: 2, stderr: expect.stringMatching(message) })),
  );

  const anonymous = fs.readFileSync(nodes, 'utf8');
  expect(anonymous.match(/^url:[^,]*/gm).sort()).toEqual(['url:example.com', 'url:notexample.com', 'url:t.co']);
  expect(anonymous + exported.stdout).not.toMatch(/story|http/);
});
