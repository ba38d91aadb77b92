import { iso, read } from './reading';

const TEAM = { name: 'Oak Town', hashtags: ['oak', 'otfc'], handles: ['OakTown'], keywords: ['the Acorns'] };
const GAME = {
  id: 'oakelm',
  home: 'Oak Town',
  away: 'Elm City',
  start: Date.UTC(2024, 6, 13, 14),
  end: Date.UTC(2024, 6, 13, 15, 52),
  goals: [{ at: Date.UTC(2024, 6, 13, 14, 10, 5), team: 'Elm City' }],
};
const WRITTEN = {
  ...GAME,
  start: iso(GAME.start),
  end: iso(GAME.end),
  goals: [{ at: '2024-07-13T14:10:05Z', team: 'Elm City' }],
};
const YAML = `# Invented
games:
  - id: oakelm
    home: Oak Town
    away: Elm City
    start: 2024-07-13T15:00:00+01:00
    end: "16:52"
    goals:
      - {at: "15:10:05", team: away}
`;

test.each([
  ['indented JSON', JSON.stringify({ games: [WRITTEN] }, null, 2)],
  ['JSON indented with tabs', JSON.stringify({ games: [WRITTEN] }, null, '\t')],
  ['JSON under a comment', `// mine\n${JSON.stringify({ games: [WRITTEN] }, null, 2)}`],
  ['JSON on one line', JSON.stringify({ games: [WRITTEN] })],
  ['a bare list', JSON.stringify([WRITTEN], null, 1)],
  ['YAML with clocks alone', YAML],
  [
    'CSV',
    'ID;Home Team;Away Team;Kick-off;End;Goals\noakelm;Oak Town;Elm City;13/07/2024 14:00 UTC;15:52;2024-07-13T14:10:05Z Elm City\n',
  ],
])('reads a game from %s', async (_, text) => {
  expect(await read(text)).toMatchObject({ games: [GAME], warnings: [] });
});

test.each([
  ['JSON', JSON.stringify({ teams: [TEAM] })],
  ['a YAML list', '- name: Oak Town\n  hashtags: ["#oak", otfc]\n  handles: ["@OakTown"]\n  keywords: the Acorns\n'],
  ['a YAML map', 'teams:\n  Oak Town:\n    hashtags: oak otfc\n    handle: OakTown\n    keywords: [the Acorns]\n'],
  ['CSV', 'name,hashtags,handles,keywords\nOak Town,#oak #otfc,@OakTown,the Acorns\n'],
  ['CSV with a row for each marker', 'team,hashtag,handle,keyword\nOak Town,oak,OakTown,\nOak Town,otfc,,the Acorns\n'],
])('reads a team from %s', async (_, text) => {
  expect((await read(text)).teams).toEqual([TEAM]);
});

const RESULTS =
  'Div,Date,Time,HomeTeam,AwayTeam,FTHG,FTAG\nE0,13/07/24,15:00,Oak,Elm,2,1\nE0,02/11/24,15:00,Elm,Oak,0,0\n';
const MATCHES = [
  { date: '2024-07-13', time: '15:00', team1: 'Oak', team2: 'Elm', score: { ft: [2, 1] } },
  { date: '2024-11-02', time: '15:00', team1: { name: 'Elm' }, team2: { name: 'Oak' }, score1: 0, score2: 0 },
];

describe.each([
  ['football-data.co.uk', RESULTS],
  ['openfootball', JSON.stringify({ name: 'League', matches: MATCHES }, null, 2)],
  ['openfootball by rounds', JSON.stringify({ rounds: [{ matches: MATCHES }] })],
])('%s', (_, text) => {
  test('is in local time, and has a default end', async () => {
    const { games, warnings } = await read(text, { inputTz: 'Europe/London' });
    expect(games.map(({ id, start, end, score, goals }) => [id, iso(start), iso(end), score, goals])).toEqual([
      ['oak-elm-2024-07-13', '2024-07-13T14:00:00Z', '2024-07-13T15:55:00Z', [2, 1], undefined],
      ['elm-oak-2024-11-02', '2024-11-02T15:00:00Z', '2024-11-02T16:55:00Z', [0, 0], undefined],
    ]);
    expect(warnings).toEqual([expect.stringContaining('115 minutes after kick-off')]);
  });

  test('warns once without a zone', async () => {
    expect((await read(text)).warnings.filter((warning) => warning.includes('--input-tz'))).toHaveLength(1);
  });
});

test.each([
  ['no kick-off times', 'Date,HomeTeam,AwayTeam\n13/07/2024,Oak,Elm\n', /no kick-off time/],
  ['dates in no clear order', 'Date,Time,HomeTeam,AwayTeam\n02/11/2024,15:00,Oak,Elm\n', /line 2.*--date-order/],
  [
    'a hashtag that YAML takes for a comment',
    'teams:\n  - name: Oak\n    hashtags:\n      - #oak\n',
    /line 4.*comment/,
  ],
  ['broken JSON', '{\n  "games": [\n    {"home": "Oak" "away": "Elm"}\n  ]\n}', /line 3.*not valid JSON/],
])('refuses %s', async (_, text, message) => {
  await expect(read(text)).rejects.toThrow(message);
});

test('skips a game that it cannot read, and names its line', async () => {
  const { games, warnings } = await read(`${YAML}  - home: Ash\n    away: Yew\n    start: soon\n`);
  expect(games).toHaveLength(1);
  expect(warnings).toEqual([expect.stringMatching(/line 10.*Ash v Yew.*soon/)]);
});

test('tweets that name their game are still tweets', async () => {
  expect((await read('home,away,text\nOak,Elm,What a goal\n')).tweets).toHaveLength(1);
});
