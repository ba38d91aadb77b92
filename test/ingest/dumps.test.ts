import path from 'node:path';
import { folderOf, iso, read, readPaths, zipOf } from './reading';

const TABLES = {
  fc: ['fc_id,name', 'id,Name', '1,Oak Town', '2,Elm City'],
  game: [
    'game_id,fc_id1,fc_id2,official_start,official_end,halftime_start,halftime_end',
    'id,fc1,fc2,OfficialStart,OfficialEnd,HalftimeStart,HalftimeEnd',
    '7,2,1,2024-07-13 14:00:00,2024-07-13 15:50:00,2024-07-13 14:46:00,2024-07-13 15:01:00',
  ],
  game_goals: ['game_id,time,fc', 'GameID,Time,FC', '7,2024-07-13 14:10:00,1'],
  hashtag: ['hashtag_id,message', 'id,hashtag', '1,oak', '2,null'],
  hashtag_fc: ['hashtag_id,fc_id', 'HashtagID,FcID', '1,1'],
  tweet: ['tweet_id,created_time,user_id', 'id,Created,UserID', '1,2024-07-13 14:11:00,50', '2,2024-07-13 14:12:00,51'],
  tweet_hashtag: ['tweet_id,hashtag_id', 'TweetID,HashtagID', '1,1', '1,2'],
};

const csvFiles = (spelling) =>
  Object.fromEntries(
    Object.entries(TABLES).map(([name, lines]) => [`${name}.csv`, [lines[spelling], ...lines.slice(2)].join('\n')]),
  );

function dump({ spelling = 0, hasLists = false, type = 'datetime', zone = '+00:00' } = {}) {
  const statements = Object.entries(TABLES).map(([name, lines]) => {
    const names = lines[spelling].split(',').map((column) => `\`${column}\``);
    const rows = lines.slice(2).map((row) => row.split(',').map((cell) => (/^\d+$/.test(cell) ? cell : `'${cell}'`)));
    const columns = names.map(
      (column, at) => `  ${column} ${rows[0][at].includes(':') ? type : 'decimal(9,0)'} COMMENT 'a, (b;',`,
    );
    const create = `CREATE TABLE \`${name}\` (\n${columns.join('\n')}\n  PRIMARY KEY (${names[0]})\n);\n`;
    const values = rows.map((row) => `(${row})`).join(',\n');
    return hasLists
      ? `INSERT INTO ${name} (${names}) VALUES\n${values};`
      : `-- It's ${name}\n${create}INSERT INTO \`${name}\` VALUES ${values};`;
  });
  return `/*M!999999\\- enable the sandbox mode */\n-- MariaDB dump\n/*!40103 SET TIME_ZONE='${zone}' */;\n${statements.join('\n')}\n`;
}

function expectSeason({ tweets, teams, games }) {
  expect(tweets.map(({ id, createdAt, author, hashtags }) => [id, iso(createdAt), author.id, hashtags]).sort()).toEqual(
    [
      ['1', '2024-07-13T14:11:00Z', '50', ['oak', 'null']],
      ['2', '2024-07-13T14:12:00Z', '51', []],
    ],
  );
  expect(teams).toMatchObject([
    { name: 'Oak Town', hashtags: ['oak'] },
    { name: 'Elm City', hashtags: [] },
  ]);
  const at = (hour, minute) => Date.UTC(2024, 6, 13, hour, minute);
  const times = { start: at(14, 0), end: at(15, 50), halfTimeStart: at(14, 46), halfTimeEnd: at(15, 1) };
  expect(games).toMatchObject([
    { id: '7', home: 'Elm City', away: 'Oak Town', ...times, goals: [{ at: at(14, 10), team: 'Oak Town' }] },
  ]);
}

describe.each([0, 1])('the seven tables in spelling %i', (spelling) => {
  test.each([false, true])('as a dump, with column lists: %s', async (hasLists) =>
    expectSeason(await read(dump({ spelling, hasLists }))),
  );
  test('as a folder', async () => expectSeason(await readPaths(folderOf(csvFiles(spelling)))));
  test('as a zip', async () => expectSeason(await read(zipOf(csvFiles(spelling)))));
  test('as files in reverse', async () => {
    const folder = folderOf(csvFiles(spelling));
    expectSeason(
      await readPaths(
        Object.keys(TABLES)
          .reverse()
          .map((name) => path.join(folder, `${name}.csv`)),
      ),
    );
  });
});

test("a TIMESTAMP is in the dump's zone, and a DATETIME in none", async () => {
  const start = async (type) =>
    iso((await read(dump({ type, zone: '+02:00' }), { inputTz: 'Europe/London' })).games[0].start);
  expect([await start('timestamp'), await start('datetime')]).toEqual(['2024-07-13T12:00:00Z', '2024-07-13T13:00:00Z']);
  expect((await read(dump({ type: 'timestamp' }))).warnings).toEqual([]);
  expect((await read(dump())).warnings).toEqual([expect.stringContaining('--input-tz')]);
});

test('a table that is missing is named', async () => {
  const { 'hashtag.csv': _, ...others } = csvFiles(0);
  await expect(readPaths(folderOf(others))).rejects.toThrow(/without the table hashtag/);
});

test('links to nothing are counted', async () => {
  const { report } = await read(`${dump()}INSERT INTO tweet_hashtag VALUES (9,1),(2,9);`);
  expect(report).toMatchObject({ posts: 2, skipped: 2 });
});

test('the join holds beyond what is kept in memory', async () => {
  const ids = Array.from({ length: 101_000 }, (_, index) => index + 1);
  const { tweets } = await readPaths(
    folderOf({
      'hashtag.csv': 'id,hashtag\n0,even\n1,odd\n',
      'tweet.csv': `id,Created,UserID\n${ids.map((id) => `${id},2024-07-13 14:11:00,5`).join('\n')}`,
      'tweet_hashtag.csv': `tweet_id,hashtag_id\n${ids
        .reverse()
        .map((id) => `${id},${id % 2}`)
        .join('\n')}`,
    }),
  );
  expect(tweets.filter(({ id, hashtags }) => hashtags.join() === (id % 2 ? 'odd' : 'even'))).toHaveLength(101_000);
}, 120_000);

const TEXT = "it's a \\ (b),\n#c; -- d";

test.each([
  [
    'MySQL',
    String.raw`INSERT INTO t (id, text) VALUES (1,'it\'s a \\ (b),\n#c; -- d') ON DUPLICATE KEY UPDATE id=VALUES(id);`,
  ],
  [
    'SQLite',
    String.raw`PRAGMA foreign_keys=OFF;${'\n'}CREATE TABLE t (id INTEGER, [text] TEXT);INSERT INTO t VALUES(1,replace('it''s a \ (b),\n#c; -- d','\n',char(10)));`,
  ],
  [
    'PostgreSQL',
    "--\n-- PostgreSQL database dump\n--\nCOPY public.t (id, text) FROM stdin;\n1\tit's a \\\\ (b),\\n#c; -- d\n\\.\n",
  ],
])("reads %s's escapes", async (_, sql) => {
  expect(await read(sql)).toMatchObject({ tweets: [{ text: TEXT, hashtags: ['c'] }], warnings: [] });
});

test('passes over other tables and routines, and reports a cut', async () => {
  const { tweets, warnings } = await read(`INSERT INTO settings (k, v) VALUES ('a', 1);
DELIMITER ;;
CREATE PROCEDURE p() BEGIN SELECT 1; INSERT INTO t (id, text) VALUES (9, 'no'); END ;;
DELIMITER ;
INSERT INTO t (id, text) VALUES (1,'one'),
(2),
(3,'thr`);
  expect(tweets.map(({ text }) => text)).toEqual(['one']);
  expect(warnings.join('\n')).toMatch(/line 6.*1 value for 2 columns[^]*line 7.*cut off[^]*table "settings"/);
});

test("a dump's table of users names the authors", async () => {
  const { tweets, accounts } = await read(`INSERT INTO tweets (id, user_id, text) VALUES (1,5,'hello');
INSERT INTO users (id, screen_name, followers_count) VALUES (5,'ann',12);`);
  expect(tweets).toMatchObject([{ author: { id: '5' } }]);
  expect(accounts).toMatchObject([{ id: '5', handle: 'ann', followers: 12 }]);
});
