// Time that was never collected is unknown, and not silence.
import { importFiles, open } from '../..';
import { cli } from '../support/cli';
import { askOf, gamesFile, tweetsFile, valuesOf } from '../support/collection';
import { corpusFile, describeWith } from '../support/needs';
import { SERVER_TIMEOUT, useNeo4j } from '../support/neo4j';

const MINUTE = 60_000;
const at = (day, clock) => `2020-03-${day}T${clock}:00Z`;

/** Tweets at even steps, with one at both ends. */
const steady = (start, minutes, perMinute, text) =>
  Array.from({ length: minutes * perMinute + 1 }, (_, i) => [
    `fan${i % 7}`,
    new Date(Date.parse(start) + (i * MINUTE) / perMinute).toISOString(),
    text,
  ]);

// Saturday the 7th is collected from 15:00 to 15:20, and Saturday the 21st from 15:00 to 16:40.
const tweets = tweetsFile([
  ...steady(at('07', '15:00'), 20, 6, '#ash'),
  ...steady(at('21', '15:00'), 100, 2, '#birch'),
  ['rare', at('21', '15:30'), '#birch #rare'],
]);
const game = (id, day, home, away) => ({ id, home, away, start: at(day, '15:00'), end: at(day, '16:40') });
const files = [
  tweets,
  gamesFile({
    teams: ['Ash', 'Birch', 'Cedar'].map((name) => ({ name, hashtags: [name] })),
    games: [
      game('cut', '07', 'Ash', 'Birch'),
      game('between', '14', 'Birch', 'Cedar'),
      game('whole', '21', 'Birch', 'Ash'),
      game('later', '28', 'Cedar', 'Ash'),
    ],
  }),
];

function coverageSuite(opening) {
  let collection;
  beforeAll(async () => void (collection = await opening()), SERVER_TIMEOUT);
  afterAll(() => collection.close());
  const ask = async (name, options = {}) => valuesOf(await collection.ask(name, options));

  test('games buzz is over the collected minutes', async () => {
    const answer = await collection.ask('games buzz');
    expect(valuesOf(answer)).toEqual([
      ['cut', 'Ash', 'Birch', 121, 7, 121 / 20, 121 / 7, 0.2],
      ['whole', 'Birch', 'Ash', 202, 8, 2.02, 202 / 8, 1],
      ['between', 'Birch', 'Cedar', null, null, null, null, 0],
      ['later', 'Cedar', 'Ash', null, null, null, null, 0],
    ]);
    expect(answer.warnings).toEqual([
      expect.stringContaining('during 2 games: between, later'),
      expect.stringContaining('part of 1 game: cut (20%)'),
      expect.stringContaining('no tweets between 2020-03-07T15:20:00Z and 2020-03-21T15:00:00Z'),
    ]);
  });

  test('a finish that was not collected has no rate', async () => {
    expect(await ask('games finish')).toEqual([
      ['whole', 2, 182 / 90, 2 / (182 / 90), 2, 1],
      ['between', null, null, null, null, 0],
      ['cut', null, 121 / 20, null, null, 0.2],
      ['later', null, null, null, null, 0],
    ]);
  });

  test("a team's average leaves out the games that were not collected", async () => {
    expect(await ask('teams buzz')).toEqual([
      ['Birch', 2, 202, 101, 0.6],
      ['Ash', 2, 121, 60.5, 0.6],
      ['Cedar', 0, null, null, null],
    ]);
    expect(await ask('teams games', { team: 'Birch' })).toEqual([
      ['Birch', 'cut', 'Ash', 0, 0, 0.2],
      ['Birch', 'between', 'Cedar', null, null, 0],
      ['Birch', 'whole', 'Ash', 202, 8, 1],
    ]);
  });

  test('a timeline has no count after the collection stops, or in a gap', async () => {
    const counts = async (options) => (await ask('timeline', options)).map((row) => row[1]);
    expect(await counts({ game: 'cut', every: '20m' })).toEqual([120, 1, null, null, null, null]);
    expect(await counts({ every: '1d' })).toEqual([121, ...Array(13).fill(null), 202]);
  });

  test('the week has counts only for the hours that were collected', async () => {
    expect((await ask('activity')).filter((row) => row[2] !== null)).toEqual([
      ['Sat', 15, 242, false, 1.5],
      ['Sat', 16, 81, false, 0.75],
    ]);
  });

  test('a narrow scope does not shrink the collected time', async () => {
    const [whole, cut] = (await collection.ask('games buzz', { hashtag: 'rare' })).rows;
    expect(whole).toMatchObject({ game: 'whole', tweetsPerMinute: 0.01, coverage: 1 });
    expect(cut).toMatchObject({ game: 'cut', tweets: 0, tweetsPerMinute: 0 });
    const minutes = await ask('timeline', { hashtag: 'rare', game: 'whole', every: '30m' });
    expect(minutes.map((row) => row[1])).toEqual([0, 1, 0, 0]);
  });

  test('a rate leaves out the time outside --since and --until', async () => {
    const { rows } = await collection.ask('games buzz', { since: at('21', '16:00'), until: at('21', '16:30') });
    expect(rows).toMatchObject([{ game: 'whole', tweets: 60, tweetsPerMinute: 2, coverage: 0.3 }]);
  });
}

describe.each(['memory', 'duckdb'])('on %s', (engine) => coverageSuite(() => open({ files, engine })));

describeWith('java')('on Neo4j', () => {
  const server = useNeo4j();
  coverageSuite(async () => {
    await server.empty();
    await importFiles(files, { db: server.url });
    return open({ db: server.url });
  });
});

test('the terminal tells time that was not collected from quiet time', () => {
  const chart = cli(['timeline', ...files, '--game', 'cut', '--every', '2m', '--no-spikes']).stdout;
  expect(chart).toContain(`${'█'.repeat(11)}${'·'.repeat(40)}\n`);
  expect(chart).toContain('· not collected');
});

describe('a silence', () => {
  const START = Date.parse(at('02', '00:00'));
  const after = (minutes) => new Date(START + minutes * MINUTE).toISOString();
  const unknown = async (list, every) =>
    (await askOf([tweetsFile(list)], 'timeline', { every })).rows.filter((row) => row.tweets === null).length;
  const batches = (starts, tweetsIn) => starts.flatMap((minute) => tweetsIn(after(minute)));
  const outage = batches([0, 50], (start) => steady(start, 30, 30, 'x'));

  test('of twenty minutes is a gap in a busy stream, and a lull in a slow one', async () => {
    expect(await unknown(outage, '1m')).toBe(19);
    const slow = batches([0, 50], (start) => steady(start, 30, 1, 'x'));
    expect(await unknown(slow, '1m')).toBe(0);
  });

  test('that is a gap does not make a spike of the tweets after it', async () => {
    expect((await askOf([tweetsFile(outage)], 'spikes')).rows).toEqual([]);
  });

  test('between dates with no times is a gap only where days are missing', async () => {
    const starts = [0, 1, 2, 3, 10, 11, 12].map((day) => day * 1440);
    const dated = batches(starts, (start) => Array(120).fill(['ann', start, 'x']));
    expect(await unknown(dated, '1d')).toBe(6);
    expect(await unknown(dated.slice(0, 480), '1h')).toBe(0);
  });

  test('on either side of a stray tweet is a gap', async () => {
    const list = [...batches([0, 14_400], (start) => steady(start, 30, 2, 'x')), ['stray', after(7200), 'x']];
    expect(await unknown(list, '1d')).toBe(8);
  });
});

describeWith('corpus')('real collections', () => {
  const match = (id) => [corpusFile(`matches/${id}.csv`), corpusFile('matches/games.json')];

  test('a file that stops at 14:21:26 has the rate of those minutes', async () => {
    const [{ tweets, tweetsPerMinute }] = (await askOf(match('leiars'), 'games buzz')).rows;
    expect(tweetsPerMinute).toBeCloseTo(tweets / (21 + 26 / 60), 6);
  });

  test("Swansea's other fixtures do not put it below Bournemouth", async () => {
    const { rows } = await askOf(match('swabou'), 'teams buzz', { limit: 2 });
    expect(rows.map(({ tweetsPerGame }) => tweetsPerGame)).toEqual([4066, 3055]);
  });

  test("years of one account's tweets have no gap", async () => {
    const { rows } = await askOf([corpusFile('archive')], 'timeline', { every: '1d' });
    expect(rows.filter(({ tweets }) => tweets === null)).toEqual([]);
  });
});
