import { cliJson } from '../support/cli';
import { describeOnEngines, gamesFile, tweetsFile } from '../support/collection';
import { scratchFile } from '../support/scratch';

const at = (clock) => `2020-03-07T${clock}Z`;
const teams = [
  { name: 'Ash FC', hashtags: ['#Ash'], handles: ['AshOfficial'], keywords: ['Ashton'] },
  { name: 'Birch', hashtags: ['birch'] },
  { name: 'Cedar', hashtags: ['cedar'] },
  { name: 'Dale', hashtags: ['dale'] },
  { name: 'Elm', hashtags: ['elm'] },
];
const games = [
  {
    id: 'ab',
    home: 'Ash',
    away: 'Birch',
    hashtags: ['ashbir'],
    start: at('15:00:00'),
    end: at('16:40:00'),
    halfTimeStart: at('15:45:00'),
    halfTimeEnd: at('16:00:00'),
    goals: [{ at: at('15:30:20'), team: 'Birch' }],
  },
  { id: 'cd', home: 'Cedar', away: 'Dale', start: at('15:00:00'), end: at('15:50:00') },
];
const tweets = tweetsFile([
  ['u1', at('14:59:59'), 'a second early #ash'],
  ['u1', at('15:00:00'), 'the first second #ash #coming'],
  ['u2', at('15:10:00'), 'both teams #ash #birch #derby'],
  ['u2', at('15:20:00'), 'two games at once #birch #cedar #derby'],
  ['u3', at('15:30:30'), 'only the game #ashbir'],
  ['AshOfficial', at('15:31:00'), 'by the club'],
  ['u4', at('15:32:00'), 'to the club @ashofficial'],
  ['u4', at('15:33:00'), 'a keyword: ASHTON!'],
  ['u5', at('15:34:00'), 'inside a word: Ashtonians #weather'],
  ['u5', at('15:35:00'), 'a team that is not playing #elm'],
  ['u6', at('16:29:00'), 'just outside the last eleven minutes #birch'],
  ['u6', at('16:30:00'), 'just outside the last ten #birch'],
  ['u6', at('16:30:01'), 'just inside them #birch'],
  ['u6', at('16:30:40'), 'and again #birch'],
  ['u1', at('16:40:00'), 'the last second #ash'],
  ['u1', at('16:40:01'), 'a second late #ash #late'],
]);
const fixtures = gamesFile({ teams, games });

describeOnEngines('games and teams', [tweets, fixtures], (ask, collection) => {
  const ids = async (scope) => (await ask('tweets', scope)).map(([id]) => id).join(' ');

  test('a tweet is about a game within its boundary seconds, by any marker, and once', async () => {
    expect(await ids({ game: 'ab' })).toBe('2 3 4 5 6 7 8 11 12 13 14 15');
  });

  test('a tweet can be about two simultaneous games', async () => {
    expect(await ids({ game: 'CD' })).toBe('4');
  });

  test("a team's tweets carry its own markers in its own games", async () => {
    expect(await ids({ team: 'ash' })).toBe('2 3 6 7 8 15');
    expect(await ids({ team: 'Elm' })).toBe('');
    expect(await ids({ team: 'Birch', game: 'cd' })).toBe('');
  });

  test('games list', async () => {
    expect(await ask('games list')).toEqual([
      ['ab', 'Ash FC', 'Birch', at('15:00:00'), at('16:40:00'), '0-1'],
      ['cd', 'Cedar', 'Dale', at('15:00:00'), at('15:50:00'), null],
    ]);
  });

  test('games buzz', async () => {
    expect(await ask('games buzz')).toEqual([
      ['ab', 'Ash FC', 'Birch', 12, 6, 0.12, 2, 1],
      ['cd', 'Cedar', 'Dale', 1, 1, 0.02, 1, 1],
    ]);
  });

  test('games finish leaves the second ten minutes before the end to the earlier rate', async () => {
    // Counted back, the minutes hold 1, eight times 0, then 2 and 1.
    expect(await ask('games finish')).toEqual([
      ['ab', 0.3, 0.1, 0.3 / 0.1, 1.5, 1],
      ['cd', 0, 1 / 40, 0, 0, 1],
    ]);
  });

  test('teams buzz lists a team with no games', async () => {
    expect(await ask('teams buzz')).toEqual([
      ['Ash FC', 1, 6, 6, 1],
      ['Birch', 1, 6, 6, 1],
      ['Cedar', 1, 1, 1, 1],
      ['Dale', 1, 0, 0, 1],
      ['Elm', 0, 0, null, null],
    ]);
  });

  test('teams games', async () => {
    expect(await ask('teams games', { game: 'ab' })).toEqual([
      ['Ash FC', 'ab', 'Birch', 6, 4, 1],
      ['Birch', 'ab', 'Ash FC', 6, 2, 1],
    ]);
  });

  test('unofficial hashtags, during any game or in one', async () => {
    const tags = async (scope) =>
      (await ask('hashtags top', { unofficial: true, ...scope })).map((row) => row.slice(0, 2).join(' '));
    expect(await tags({ duringGames: true })).toEqual(['derby 2', 'ashbir 1', 'coming 1', 'weather 1']);
    expect(await tags({ game: 'cd' })).toEqual(['derby 1']);
    expect(await tags({ team: 'Ash FC', limit: 1 })).toEqual(['coming 1']);
  });

  test("a game's timeline has every minute, and marks the events", async () => {
    const rows = await ask('timeline', { game: 'ab' });
    expect(rows).toHaveLength(101);
    expect(rows.filter((row) => row[3])).toEqual([
      [at('15:00:00'), 1, 0, 'Kick-off'],
      [at('15:30:00'), 1, 30, 'Goal: Birch (0-1)'],
      [at('15:45:00'), 0, 45, 'Half-time'],
      [at('16:00:00'), 0, 60, 'Second half'],
      [at('16:40:00'), 1, 100, 'Full-time'],
    ]);
  });

  test('the build-up and the aftermath add the tweets that carry the markers', async () => {
    const rows = await ask('timeline', { game: 'ab', before: '10m', after: '10m', every: '10m' });
    expect(rows.map((row) => row[1])).toEqual([1, 1, 1, 1, 4, 0, 0, 0, 0, 1, 3, 2, null]);
    expect(rows[0][2]).toBe(-10);
  });

  test('teams are joined by the fans that they share', async () => {
    const network = await collection().network('games');
    const fans = network
      .filterEdges((_edge, { kind }) => kind === 'fans')
      .map((edge) => network.extremities(edge).join(' & '));
    expect(fans).toEqual(['team:Ash FC & team:Birch', 'team:Ash FC & team:Cedar', 'team:Birch & team:Cedar']);
    expect(network.getEdgeAttribute('game:ab', 'hashtag:derby', 'weight')).toBe(2);
    expect(network.getEdgeAttribute('game:ab', 'team:Birch', 'weight')).toBe(6);
  });

  test('an unknown game or team gets a suggestion', async () => {
    await expect(ask('tweets', { team: 'Brich' })).rejects.toThrow('no team "Brich". Did you mean Birch?');
    await expect(ask('tweets', { game: 'xyz' })).rejects.toThrow('"games list" shows their ids');
  });
});

test('games may come before the tweets, and a corrected file links them afresh', () => {
  const db = ['--db', scratchFile('store.duckdb')];
  const buzz = () => cliJson(['games', 'buzz', ...db]).rows.map(({ game, tweets }) => `${game} ${tweets}`);
  cliJson(['import', fixtures, ...db]);
  cliJson(['import', tweets, ...db]);
  expect(buzz()).toEqual(['ab 12', 'cd 1']);
  cliJson(['import', gamesFile({ teams, games: [{ ...games[0], end: at('16:29:30') }] }), ...db]);
  expect(buzz()).toEqual(['ab 8', 'cd 1']);
});
