import fs from 'node:fs';
import { cliJson } from '../support/cli';
import { askOf, gamesFile } from '../support/collection';
import { corpusFile, describeWith } from '../support/needs';
import { scratchFile } from '../support/scratch';

const teams = ['Ash', 'Birch', 'Cedar', 'Dale'].map((name) => ({ name, hashtags: [name] }));
const game = (id, day, changes = {}) => ({
  id,
  home: 'Ash',
  away: 'Birch',
  start: `2020-03-${day}T15:00:00Z`,
  end: `2020-03-${day}T16:50:00Z`,
  ...changes,
});
const sound = [game('a', '01'), game('b', '08'), game('c', '15')];
const problems = async (files) =>
  (await askOf(files, 'games check')).rows.map(({ game, problem }) => `${game}: ${problem}`);

test('sound fixtures have no problems', async () => {
  expect(await problems([gamesFile({ teams, games: sound })])).toEqual([]);
});

test.each([
  [{ end: '2020-03-23T16:50:00Z' }, /Impossible length: it lasts 25 hours 50 minutes.*a day or more off/],
  [{ end: '2020-03-21T16:50:00Z' }, /it ends 22 hours 10 minutes before it starts/],
  [{ end: '2020-03-22T20:50:00Z' }, /it lasts 5 hours 50 minutes/],
  [
    { halfTimeStart: '2020-03-22T14:45:00Z', halfTimeEnd: '2020-03-22T16:00:00Z' },
    /Half-time at .*14:45:00Z is outside/,
  ],
  [{ halfTimeStart: '2020-03-22T16:00:00Z', halfTimeEnd: '2020-03-22T15:45:00Z' }, /Half-time ends before it starts/],
  [{ goals: [{ at: '2020-03-22T16:50:01Z', team: 'Ash' }] }, /goal at .*16:50:01Z is outside the game/],
  [{ goals: [{ at: '2020-03-22T16:00:00Z', team: 'Cedar' }] }, /"Cedar", which is not in this game/],
  [{ away: 'Brich' }, /Unknown team: "Brich".*Did you mean Birch\?/],
  [
    { away: 'Cedar', start: '2020-03-15T16:00:00Z', end: '2020-03-15T17:50:00Z' },
    /Ash is in two games at once: this one and c/,
  ],
])('finds %j', async (changes, problem) => {
  const found = await problems([gamesFile({ teams, games: [...sound, game('x', '22', changes)] })]);
  expect(found).toEqual([expect.stringMatching(new RegExp(`^x: .*${problem.source}`))]);
});

test('a team with no markers is named once', async () => {
  const bare = [{ name: 'Ash' }, ...teams.slice(1)];
  expect(await problems([gamesFile({ teams: bare, games: sound })])).toEqual([
    expect.stringMatching(/^a: Ash has no markers/),
  ]);
});

test('an import warns, and corrects nothing', () => {
  const db = ['--db', scratchFile('store.duckdb')];
  const file = gamesFile({ teams, games: [game('x', '22', { end: '2020-03-23T16:50:00Z' })] });
  expect(cliJson(['import', file, ...db]).warnings).toEqual([expect.stringMatching(/^Game x: Impossible length/)]);
  expect(cliJson(['games', 'list', ...db]).rows[0].end).toBe('2020-03-23T16:50:00Z');
});

describeWith('corpus')('kick-offs, against real tweets', () => {
  function shifted(id, hours) {
    const { teams, games } = JSON.parse(fs.readFileSync(corpusFile('matches/games.json'), 'utf8'));
    const { home, away, hashtags, start, end } = games.find((game) => game.id === id);
    const moved = (time) => new Date(Date.parse(time) + hours * 3_600_000).toISOString();
    return {
      start,
      file: gamesFile({ teams, games: [{ id, home, away, hashtags, start: moved(start), end: moved(end) }] }),
    };
  }

  test.each(['swabou', 'swaeve', 'leiars', 'souswa'])('%s is right as stated', async (id) => {
    expect(await problems([corpusFile(`matches/${id}.csv`), shifted(id, 0).file])).toEqual([]);
  });

  test.each([
    ['swabou', 1],
    ['swabou', -1],
    ['swaeve', 1],
    ['swaeve', -1],
    ['swaeve', -5],
    ['souswa', 1],
    ['souswa', 8],
  ])('%s moved by %i hours is put back', async (id, hours) => {
    const { start, file } = shifted(id, hours);
    expect(await problems([corpusFile(`matches/${id}.csv`), file])).toEqual([
      expect.stringContaining(`the tweets fit ${start}`),
    ]);
  });
});
