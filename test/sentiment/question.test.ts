import { open } from '../../src';
import { cli, cliJson } from '../support/cli';
import { asking, cells, FILE_ENGINES, tweetsFile } from '../support/hand-made';
import { scratchFile } from '../support/scratch';

// "good" scores 0.7, and "bad" -0.82.
const file = tweetsFile([
  { text: 'good #rfc', time: '2020-03-01T10:10:00Z', favorite_count: 10, retweet_count: 1 },
  { text: 'good #rfc #ufc', time: '2020-03-01T10:40:00Z', favorite_count: 0 },
  { text: 'good', time: '2020-03-01T11:10:00Z' },
  { text: 'bad #ufc', time: '2020-03-01T11:20:00Z', favorite_count: 4, retweet_count: 2 },
  { text: 'bueno #rfc', time: '2020-03-01T13:00:00Z', lang: 'es', favorite_count: 7 },
]);
const games = scratchFile(
  'games.json',
  JSON.stringify({
    teams: [
      { name: 'Rovers', hashtags: ['rfc'] },
      { name: 'United', hashtags: ['ufc'] },
    ],
    games: [
      { id: 'derby', home: 'Rovers', away: 'United', start: '2020-03-01T10:00:00Z', end: '2020-03-01T12:00:00Z' },
    ],
  }),
);
const OVERALL = [
  ['positive', 3, 5, 1, null],
  ['neutral', 0, null, null, null],
  ['negative', 1, 4, 2, null],
  ['unscored', 1, 7, null, null],
];

describe.each(FILE_ENGINES)('on %s', (engine) => {
  const ask = asking([file, games], engine);
  const counts = async (options) => cells(await ask('sentiment', options)).map((row) => row.slice(0, -3).join(' '));

  test('averages leave out missing counters', async () => {
    const answer = await ask('sentiment');
    expect(cells(answer)).toEqual(OVERALL);
    expect(answer.warnings).toContain('Unscored: 1 tweet with no text in English.');
  });

  test.each([
    [{ threshold: 0.7 }, ['positive 3', 'neutral 0', 'negative 1', 'unscored 1']],
    [{ threshold: 0.82 }, ['positive 0', 'neutral 3', 'negative 1', 'unscored 1']],
    [{ threshold: 0.821 }, ['positive 0', 'neutral 4', 'negative 0', 'unscored 1']],
    [{ by: 'game' }, ['derby positive 2', 'derby negative 1']],
    [{ by: 'team' }, ['Rovers positive 2', 'United positive 1', 'United negative 1']],
    [{ by: 'team', team: 'United' }, ['United positive 1', 'United negative 1']],
    [{ by: 'hashtag' }, ['rfc positive 2', 'rfc unscored 1', 'ufc positive 1', 'ufc negative 1']],
    [
      { by: 'hour' },
      [
        '2020-03-01T10:00:00Z positive 2',
        '2020-03-01T11:00:00Z positive 1',
        '2020-03-01T11:00:00Z negative 1',
        '2020-03-01T13:00:00Z unscored 1',
      ],
    ],
    [
      { by: 'hour', tz: 'Asia/Kolkata', until: '2020-03-01T11:15:00Z' },
      ['2020-03-01T09:30:00Z positive 1', '2020-03-01T10:30:00Z positive 2'],
    ],
  ])('%j', async (options, rows) => expect(await counts(options)).toEqual(rows));
});

test('a store keeps the scores of its import, and files are scored when asked', () => {
  const db = scratchFile('scored.duckdb');
  cliJson(['import', file, '--db', db]);
  expect(cells(cliJson(['sentiment', '--db', db]))).toEqual(OVERALL);
  expect(cells(cliJson(['sentiment', file]))).toEqual(OVERALL);
  expect(cliJson(['tweets', file, '--sentiment']).rows.map((row) => row.sentiment)).toEqual([
    0.7,
    0.7,
    0.7,
    -0.82,
    null,
  ]);
});

test('the option `derived`, which older programs pass, is accepted and costs no score', async () => {
  const tweets = await open({ files: [file], derived: [] });
  expect((await tweets.ask('tweets', { sentiment: true, limit: 1 })).rows).toMatchObject([
    { sentiment: expect.any(Number) },
  ]);
  await tweets.close();
});

test.each(['2', 'high'])('--threshold %s is wrong usage', (threshold) => {
  expect(cli(['sentiment', file, '--threshold', threshold])).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('from 0 to 1'),
  });
});
