import { open } from '../..';
import { cli } from '../support/cli';
import { startMariaDb } from '../support/mariadb';
import { describeWith } from '../support/needs';
import { scratchFile } from '../support/scratch';

const VIEWS = `
  CREATE VIEW carries AS
    SELECT DISTINCT g.game_id, hf.fc_id, t.tweet_id, t.user_id, t.created_time
    FROM tweet t JOIN tweet_hashtag th USING (tweet_id) JOIN hashtag_fc hf USING (hashtag_id)
    JOIN game g ON hf.fc_id IN (g.fc_id1, g.fc_id2) AND t.created_time BETWEEN g.official_start AND g.official_end;
  CREATE TABLE marked AS SELECT * FROM carries;
  CREATE TABLE about AS SELECT DISTINCT game_id, tweet_id, user_id, created_time FROM marked;`;
const ISO = (time) => `DATE_FORMAT(${time}, '%Y-%m-%dT%H:%i:%sZ')`;
const MINUTES = 'TIMESTAMPDIFF(SECOND, official_start, official_end) / 6e1';
const goalsOf = (side) => `(SELECT COUNT(*) FROM game_goals gg WHERE gg.game_id = g.game_id AND gg.fc = g.${side})`;
const SIDES = 'JOIN fc h ON h.fc_id = fc_id1 JOIN fc a ON a.fc_id = fc_id2';
const unofficial = (where) => `
  SELECT LOWER(message), COUNT(DISTINCT tweet_id), COUNT(DISTINCT user_id)
  FROM tweet t JOIN tweet_hashtag USING (tweet_id) JOIN hashtag USING (hashtag_id)
  WHERE hashtag_id NOT IN (SELECT hashtag_id FROM hashtag_fc) AND ${where} GROUP BY BINARY LOWER(message)`;

const CASES = [
  [
    'games list',
    {},
    `SELECT game_id, h.name, a.name, ${ISO('official_start')}, ${ISO('official_end')}, CONCAT(${goalsOf('fc_id1')}, '-', ${goalsOf('fc_id2')})
     FROM game g ${SIDES}`,
  ],
  [
    'games buzz',
    {},
    `SELECT game_id, h.name, a.name, COUNT(*), COUNT(DISTINCT user_id), COUNT(*) / (${MINUTES}), 1e0 * COUNT(*) / COUNT(DISTINCT user_id)
     FROM game ${SIDES} JOIN about USING (game_id) GROUP BY game_id`,
  ],
  [
    'games finish',
    {},
    `WITH back AS (
       SELECT game_id, TIMESTAMPDIFF(SECOND, created_time, official_end) DIV 60 AS minute FROM about JOIN game USING (game_id)),
     rates AS (
       SELECT game_id, SUM(minute < 10) / 1e1 AS late, SUM(minute >= 10) / (${MINUTES} - 10) AS early
       FROM back JOIN game USING (game_id) GROUP BY game_id),
     pairs AS (SELECT game_id, COUNT(*) / 2e0 AS mean FROM back JOIN seq_0_to_9 ON minute IN (seq, seq + 1) GROUP BY game_id, seq)
     SELECT game_id, late, early, late / early, (SELECT MAX(mean) FROM pairs p WHERE p.game_id = r.game_id) FROM rates r`,
  ],
  [
    'teams buzz',
    {},
    `SELECT name, games, tweets, IF(games = 0, 0, 1e0 * tweets / games) FROM (
       SELECT name, (SELECT COUNT(*) FROM game WHERE fc.fc_id IN (fc_id1, fc_id2)) AS games,
         (SELECT COUNT(*) FROM marked m WHERE m.fc_id = fc.fc_id) AS tweets FROM fc) counted`,
  ],
  [
    'teams games',
    {},
    `SELECT own.name, game_id, other.name, COUNT(*), COUNT(DISTINCT user_id)
     FROM marked m JOIN game USING (game_id) JOIN fc own ON own.fc_id = m.fc_id JOIN fc other ON other.fc_id = fc_id1 + fc_id2 - m.fc_id
     GROUP BY m.fc_id, game_id`,
  ],
  [
    'hashtags top',
    { unofficial: true, duringGames: true },
    unofficial('EXISTS (SELECT 1 FROM game WHERE t.created_time BETWEEN official_start AND official_end)'),
  ],
  [
    'hashtags top',
    { unofficial: true, game: '2' },
    unofficial('tweet_id IN (SELECT tweet_id FROM about WHERE game_id = 2)'),
  ],
  ['tweets', { game: '3' }, `SELECT tweet_id, ${ISO('created_time')}, user_id FROM about WHERE game_id = 3`],
  [
    'timeline',
    { game: '1' },
    `SELECT ${ISO('official_start + INTERVAL seq MINUTE')}, COUNT(tweet_id), seq
     FROM game g JOIN seq_0_to_300 ON official_start + INTERVAL seq MINUTE <= official_end
     LEFT JOIN about a ON a.game_id = g.game_id AND TIMESTAMPDIFF(MINUTE, official_start, created_time) = seq
     WHERE g.game_id = 1 GROUP BY seq`,
  ],
  [
    'activity',
    { tz: '+02:00' },
    `SELECT ELT(seq DIV 24 + 1, 'Mon', 'Tue', 'Wed', 'Thu', 'Fri', 'Sat', 'Sun'), seq MOD 24, COUNT(cell) FROM seq_0_to_167
     LEFT JOIN (SELECT WEEKDAY(created_time + INTERVAL 2 HOUR) * 24 + HOUR(created_time + INTERVAL 2 HOUR) AS cell FROM tweet) t ON cell = seq
     GROUP BY seq`,
  ],
];

/** Rows in a fixed order, with fractions rounded, and as many columns as the SQL gives. */
const comparable = (rows, width) =>
  rows
    .map((row) =>
      row
        .slice(0, width)
        .map((value) => (/^\d+\.\d+$/.test(value) ? String(+Number(value).toFixed(8)) : String(value)))
        .join(' | '),
    )
    .sort();

describeWith('mariadb')('a simulated dump, written again by MariaDB', () => {
  let server;
  const collections = [];
  beforeAll(async () => {
    server = await startMariaDb();
    server.rows(cli(['generate', '--tweets', '8000', '--format', 'sql']).stdout);
    collections.push(await open({ files: [scratchFile('usual.sql', server.dump())], engine: 'duckdb' }));
    collections.push(
      await open({
        files: [scratchFile('named.sql', server.dump('--complete-insert', '--skip-extended-insert'))],
        engine: 'memory',
      }),
    );
    server.rows(VIEWS);
  });
  afterAll(() => Promise.all([server?.stop(), ...collections.map((collection) => collection.close())]));

  async function expectSame(name, options, sql) {
    const theirs = server.rows(sql);
    expect(theirs.length).toBeGreaterThan(1);
    for (const collection of collections) {
      const { rows } = await collection.ask(name, { ...options, limit: Infinity });
      expect(comparable(rows.map(Object.values), theirs[0].length)).toEqual(comparable(theirs, theirs[0].length));
    }
  }

  test.each(CASES)('%s %j equals the SQL', expectSame);

  test("a team's unofficial hashtags equal the SQL", async () => {
    const [[team]] = server.rows('SELECT name FROM fc WHERE fc_id = 1');
    await expectSame(
      'hashtags top',
      { unofficial: true, team },
      unofficial('tweet_id IN (SELECT tweet_id FROM marked WHERE fc_id = 1)'),
    );
  });

  test('the fans that teams share equal the SQL', async () => {
    const theirs = server.rows(`
      WITH fans AS (SELECT DISTINCT name, user_id FROM marked JOIN fc USING (fc_id))
      SELECT a.name, b.name, COUNT(*) FROM fans a JOIN fans b ON a.user_id = b.user_id AND a.name < b.name GROUP BY 1, 2`);
    const network = await collections[0].network('games');
    expect(network.filterEdges((_edge, { kind }) => kind === 'fans')).toHaveLength(theirs.length);
    for (const [a, b, fans] of theirs)
      expect(network.getEdgeAttribute(`team:${a}`, `team:${b}`, 'weight')).toBe(Number(fans));
  });
});
