import { readTerms } from '../../src/ingest/lists/read-terms';
import { readTopics } from '../../src/ingest/lists/read-topics';
import { cli, cliJson } from '../support/cli';
import { asking, cells, FILE_ENGINES, tweetsFile } from '../support/hand-made';
import { corpusFile, describeWith } from '../support/needs';
import { scratchFile } from '../support/scratch';

const file = tweetsFile([
  { text: 'Spa day, then more spa #Bliss', country: 'France' },
  { text: 'Skydiving in Spain, then a concert', country: 'España' },
  { text: 'Kayaking with Conte', country: 'Spain' },
  { text: 'Great content', country: 'Spain' },
  { text: 'A live  band and sushi' },
]);
const set = scratchFile(
  'set.yaml',
  'music: [concert, live band]\nfood:\n  - sushi\ncalm: ["#bliss"]\nwork: [office]\n',
);

describe.each(FILE_ENGINES)('on %s', (engine) => {
  const ask = asking(file, engine);
  const list = scratchFile('list.txt', 'spa\r\nConte\r\n\r\n#bliss\r\n"live band"\r\nSPA\r\nabsent\r\n');

  test('terms counts each tweet once for an entry', async () => {
    expect(cells(await ask('terms', { list }))).toEqual([
      ['#bliss', 1, 0.2],
      ['Conte', 1, 0.2],
      ['live band', 1, 0.2],
      ['spa', 1, 0.2],
      ['absent', 0, 0],
    ]);
    expect(cells(await ask('terms', { list, substring: true, limit: 2 }))).toEqual([
      ['Conte', 2, 0.4],
      ['spa', 2, 0.4],
    ]);
  });

  test('topics has a row for each topic, and one for none', async () => {
    expect(cells(await ask('topics', { set }))).toEqual([
      ['music', 2, 0.4],
      ['calm', 1, 0.2],
      ['food', 1, 0.2],
      ['work', 0, 0],
      ['none', 2, 0.4],
    ]);
  });

  test('topics by country gives shares of each country', async () => {
    expect(cells(await ask('topics', { set: 'risk', by: 'country' }))).toEqual([
      ['Spain', 'ES', 'risky', 2, 2 / 3],
      ['Spain', 'ES', 'not risky', 1, 1 / 3],
      ['Spain', 'ES', 'none', 1, 1 / 3],
      ['France', 'FR', 'not risky', 1, 1],
      ['unknown', null, 'none', 1, 1],
    ]);
  });

  test.each([
    [{ topic: 'spa' }, ['1']],
    [{ topic: ['Eating', 'risky'] }, ['2', '3', '5']],
    [{ topic: 'not-risky' }, ['1', '2']],
    [{ topic: 'activities' }, ['1', '2', '3', '5']],
    [{ topic: 'calm', set }, ['1']],
  ])('the scope %j', async (scope, ids) => {
    expect((await ask('tweets', scope)).rows.map(({ id }) => id)).toEqual(ids);
  });
});

test('the command line gives countries to topics, and corrects a mistyped name', () => {
  expect(cells(cliJson(['topics', file, '--by', 'country', '--topic', 'spa']))).toEqual([
    ['France', 'FR', 'spa', 1, 1],
  ]);
  expect(cli(['summary', file, '--topic', 'musik'])).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('Did you mean music?'),
  });
  expect(cli(['topics', file, '--set', 'risks'])).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('Did you mean risk?'),
  });
});

test.each([
  ['a.yaml', 'music:\n  - gig\n  - 1975\nfood: café\n'],
  ['a.yaml', 'topics:\n  - name: music\n    keywords: gig, 1975\n  - food: [café]\n'],
  ['a.json', '{"music": ["gig", 1975], "food": ["café"]}'],
  ['a.json', '[{"topic": "music", "keywords": ["gig", "1975"]}, {"topic": "food", "keywords": ["café"]}]'],
  ['a.csv', 'topic,keyword\nmusic,gig\nfood,café\nMusic,1975\n'],
  ['a.csv', 'Keywords;Category;Note\n"gig, 1975";music;loud\ncafé;food;\n'],
  ['a.csv', 'My topics,\n\ntopic,keyword\nmusic,gig\nmusic,1975\nfood,café\n'],
  ['a.csv', Buffer.from('music,gig,1975\r\nfood,café,\r\n', 'latin1')],
  ['a.txt', Buffer.from('\ufeffmusic: [gig, 1975]\nfood: [café]\n', 'utf16le')],
])('a set is read from %s (%#)', async (name, content) => {
  expect(await readTopics(scratchFile(name, content))).toEqual([
    { name: 'music', keywords: ['gig', '1975'] },
    { name: 'food', keywords: ['café'] },
  ]);
});

test.each([
  ['a.yaml', 'music:\n  - gig\n  - #live\n', 'Put quotes around a hashtag'],
  ['a.yaml', 'music: []\n', 'has no keywords'],
  ['a.yaml', 'None: [x]\n', 'Rename that topic'],
  ['a.json', '["gig", "band"]', 'does not name its topics'],
  ['a.json', '{"music": ["gig"', 'not valid JSON or YAML'],
  ['a.csv', 'topic,keyword\nmusic,gig\nfood,\n', 'line 3'],
  ['a.csv', '', 'has no topics'],
])('%s holding %p is refused', async (name, content, message) => {
  await expect(readTopics(scratchFile(name, content))).rejects.toThrow(message);
});

describe.each([
  ['terms', '--list', 'list.txt', ''],
  ['topics', '--set', 'set.csv', 'tea,'],
])('%s with a file that is not UTF-8', (question, flag, name, start) => {
  // Escaped, so that it reads alike in every encoding.
  const tweets = scratchFile('tweets.jsonl', '{"id_str":"1","text":"\\u0447\\u0430\\u0439"}\n');
  const answer = (keyword, ...flags) =>
    cliJson([question, tweets, flag, scratchFile(name, Buffer.concat([Buffer.from(start), keyword])), ...flags]);
  const inCyrillic = Buffer.from([0xf7, 0xe0, 0xe9]);

  test('says that it guessed the encoding', () => {
    expect(answer(inCyrillic).warnings).toContainEqual(expect.stringMatching(`${name}: .*Windows-1252.*--encoding`));
  });

  test('takes --encoding, which leaves a file in UTF-8 alone', () => {
    for (const keyword of [inCyrillic, Buffer.from('чай')])
      expect(answer(keyword, '--encoding', 'windows-1251').rows[0].tweets).toBe(1);
  });
});

describeWith('corpus')('real files', () => {
  const ask = asking(corpusFile('matches/swabou.csv'), 'duckdb');

  test('a watch list that is not in UTF-8 keeps its accents', async () => {
    const terms = await readTerms(corpusFile('labelled/watch-list.txt'));
    expect(terms.length).toBeGreaterThan(3000);
    expect(terms.join()).toContain('ç');
    expect(terms.join()).not.toContain('\ufffd');
  });

  test('--topic keeps the tweets that topics counts', async () => {
    const counted = (await ask('topics')).rows.slice(0, -1);
    expect(counted[0].tweets).toBeGreaterThan(100);
    for (const { topic, tweets } of counted)
      expect([topic, (await ask('summary', { topic })).rows[0].tweets]).toEqual([topic, tweets]);
  });
});
