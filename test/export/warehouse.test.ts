import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import { importFiles, open } from '../../src';
import { exportTweets } from '../../src/output/export/warehouse/export-tweets';
import { Session } from '../../src/session/session';
import { cli, cliJson } from '../support/cli';
import { FILE_ENGINES, tweetsFile } from '../support/hand-made';
import { describeWith, locate } from '../support/needs';
import { useNeo4j } from '../support/neo4j';
import { scratchFile, scratchFolder } from '../support/scratch';

const ann = {
  id_str: '900719925474099312',
  screen_name: 'AnnLee',
  name: 'Ann Lee',
  location: 'Leeds',
  followers_count: 12,
  verified: true,
};
const TWEETS = [
  { text: 'good #b #AnnLee', user: ann, time: '2019-12-31T23:10:05Z', favorite_count: 10, at: [53.8008, -1.5491] },
  {
    text: 'good',
    entities: { urls: [{ expanded_url: 'https://news.example.com/bobby' }] },
    user: 'Bobby',
    time: '2019-12-31T23:59:59Z',
    favorite_count: 5,
  },
  { text: 'good', user: ann, time: '2019-12-31T23:30:00Z' },
  { text: 'bad', user: ann, time: '2020-01-01T00:00:00Z', retweet_count: 2 },
];
const file = tweetsFile(TWEETS);

const read = (folder) =>
  JSON.parse(execFileSync(locate('pyarrow'), [`${__dirname}/read-warehouse.py`, folder], { encoding: 'utf8' }));
const LAST_HOUR = { year: 2019, month: 12, day: 31, hour: 23 };
const NONE = { avgLikes: null, avgRetweets: null, avgImpressions: null };

async function write(input, folder, options = {}, changed?) {
  const session = await Session.open({ files: [input], engine: options.engine });
  return exportTweets(await session.contextFor(options), folder, options, changed).finally(() => session.close());
}

describeWith('pyarrow')('the Parquet export, read by PyArrow', () => {
  test.each(FILE_ENGINES)('has its three tables, from %s', (engine) => {
    const folder = scratchFile("Ann's [new] warehouse");
    expect(cliJson(['export', 'tweets', file, '-o', folder, '--engine', engine]).rows.map(({ rows }) => rows)).toEqual([
      4, 2, 2,
    ]);
    const { tweets, users, sentiment_hourly: facts, recomputed } = read(folder);
    expect(tweets.find(({ id }) => id === '1')).toMatchObject({
      ...LAST_HOUR,
      createdAt: '2019-12-31 23:10:05+00:00',
      userId: ann.id_str,
      text: 'good #b #AnnLee',
      hashtags: ['annlee', 'b'],
      country: 'GB',
      lat: 53.8008,
      sentiment: 'positive',
      sentimentScore: 0.7,
    });
    expect(tweets.find(({ id }) => id === '2')).toMatchObject({
      urls: ['https://news.example.com/bobby'],
      domains: ['example.com'],
    });
    expect(users).toMatchObject([
      {
        userId: ann.id_str,
        name: 'Ann Lee',
        handle: 'AnnLee',
        location: 'Leeds',
        followers: 12,
        verified: true,
        ...LAST_HOUR,
      },
      { userId: '@bobby', handle: 'Bobby', followers: null },
    ]);
    expect(facts).toEqual([
      { ...LAST_HOUR, ...NONE, sentiment: 'positive', tweets: 3, users: 2, avgLikes: 7.5 },
      { year: 2020, month: 1, day: 1, hour: 0, ...NONE, sentiment: 'negative', tweets: 1, users: 1, avgRetweets: 2 },
    ]);
    expect(recomputed).toEqual(facts);
  });

  test('replaces an earlier one, even with nothing, and leaves other files alone', async () => {
    const folder = scratchFolder();
    fs.writeFileSync(`${folder}/notes.txt`, 'mine');
    await write(file, folder);
    await write(file, folder, { since: '2020-01-01' });
    expect(read(folder).tweets).toMatchObject([{ id: '4' }]);
    await write(file, folder, { since: '2021-01-01' });
    expect(read(folder)).toEqual({ tweets: [], users: [], sentiment_hourly: [], recomputed: [] });
    expect(fs.readdirSync(folder).sort()).toEqual([
      '_tweetgraph.json',
      'notes.txt',
      'sentiment_hourly',
      'tweets',
      'users',
    ]);
  });

  test('can rewrite only the hours that changed', async () => {
    const [folder, whole] = [scratchFolder(), scratchFolder()];
    const times = ['2020-01-01T00:30:00Z', '2020-01-01T05:00:00Z'];
    const grown = tweetsFile([...TWEETS, ...times.map((time) => ({ text: 'bad', user: 'Cy', time }))]);
    const untouched = () => fs.statSync(`${folder}/tweets/year=2019/month=12/day=31/hour=23`).ino;
    // With no earlier export, all of it is written.
    await write(file, folder, {}, []);
    const before = untouched();
    await write(grown, folder, {}, times.map(Date.parse));
    await write(grown, whole);
    expect(untouched()).toBe(before);
    expect(read(folder)).toEqual(read(whole));
  });

  test('keeps every tweet of a long period, and those with no time or author', async () => {
    const rows = Array.from(
      { length: 250 },
      (_unset, i) => `${i + 1},${new Date(i * 37 * 3_600_000 + 1.5e12).toISOString()},u${i % 3},good`,
    );
    const folder = scratchFolder();
    const { warnings } = await write(
      scratchFile('long.csv', ['id,created_at,username,text', ...rows, '999,,,bad'].join('\n')),
      folder,
    );
    const { tweets, sentiment_hourly: facts, recomputed } = read(folder);
    expect(tweets).toHaveLength(251);
    expect(tweets.find(({ text }) => text === 'bad')).toMatchObject({ year: null, userId: null });
    expect(warnings).toContainEqual(expect.stringContaining('1 tweet with no time'));
    expect(recomputed).toEqual(facts);
  });

  test('names no one with --anonymize', () => {
    const folder = scratchFolder();
    cliJson(['export', 'tweets', file, '-o', folder, '--anonymize']);
    const tables = read(folder);
    expect(JSON.stringify(tables)).not.toMatch(/ann ?lee|bobby|leeds|9007199|good|53\.8|23:10:05|"id":"\d"/i);
    expect(tables.users).toMatchObject([{ followers: null }, { followers: null }]);
    expect(tables.sentiment_hourly).toMatchObject([{ tweets: 3, users: 2 }, { tweets: 1 }]);
    expect(tables.recomputed).toEqual(tables.sentiment_hourly);
  });
});

describeWith('pyarrow', 'java')('the Parquet export from Neo4j', () => {
  const server = useNeo4j();

  test('is the same as from the file', async () => {
    const [fromFile, fromServer] = [scratchFolder(), scratchFolder()];
    await write(file, fromFile);
    await importFiles([file], { db: server.url });
    const tweets = await open({ db: server.url });
    await tweets.exportTweets(fromServer).finally(() => tweets.close());
    expect(read(fromServer)).toEqual(read(fromFile));
  });
});

test("the export does not replace a user's own folder or file", () => {
  const folder = scratchFolder();
  fs.mkdirSync(`${folder}/tweets`);
  expect(cli(['export', 'tweets', file, '-o', folder])).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('would be lost'),
  });
  expect(cli(['export', 'tweets', file, '-o', scratchFile('mine.txt', 'mine')])).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('not a folder'),
  });
});
