import fs from 'node:fs';
import path from 'node:path';
import { importFiles } from '../../src';
import { Database } from '../../src/engines/duckdb/database';
import { scratchFile, scratchFolder } from '../support/scratch';
import { accountOf, start, storedTweets, until, untilStored } from './running';
import {
  account,
  by,
  deletion,
  identity,
  microsecondsAt,
  OUTDATED,
  post,
  repost,
  startJetstream,
  uriOf,
} from './stand-ins/jetstream';

const REPOST = 'app.bsky.feed.repost';

let db;
beforeEach(() => (db = scratchFile('live.duckdb')));

async function follow(server, ...flags) {
  const visits = server.visits.length;
  const collector = start([
    'collect',
    'bluesky',
    '--track',
    'swans,#afcb',
    '--endpoint',
    server.endpoint,
    '--db',
    db,
    '--json',
    ...flags,
  ]);
  await collector.says(/Connected/);
  await until(() => server.visits.length > visits);
  return collector;
}

describe.each([1, 2])('Jetstream version %i', (version) => {
  test('keeps matching posts and their reposts, and honours deletes, in any order', async () => {
    const server = await startJetstream(version);
    const raw = scratchFile('raw.jsonl');
    const collector = await follow(server, '--raw', raw);
    server.publish(
      post(0, 'a', 'Come on you Swans ⚽'),
      post(1, 'other', 'Swansea is another word'),
      post(2, 'b', 'The tag is beside the text', { tags: ['AFCB'] }),
      post(3, 'gone', 'swans, regretted'),
      repost(4, 'r1', 'a'),
      repost(5, 'r2', 'other'),
      repost(6, 'undone', 'a'),
      deletion(7, 'undone', REPOST),
      deletion(8, 'gone'),
      deletion(9, 'unknown'),
      deletion(11, 'overtaken'),
      post(10, 'overtaken', 'swans, deleted before it came'),
      repost(13, 'early', 'late'),
      post(12, 'late', '#afcb'),
      identity(14, 'did:plc:fan', 'fan.example.com'),
      identity(15, 'did:plc:stranger', 'stranger.example.com'),
      post(0, 'a', 'Come on you Swans ⚽'),
      post(16, 'last', 'swans'),
    );
    await until(() => fs.readFileSync(raw, 'utf8').includes('"last"'));

    expect(accountOf(await collector.stop())).toMatchObject({ filtered: 2, skipped: 0, warnings: [] });
    const tweets = await storedTweets(db);
    const expected = [
      uriOf('a'),
      uriOf('b'),
      uriOf('r1', REPOST),
      uriOf('late'),
      uriOf('early', REPOST),
      uriOf('last'),
    ];
    expect(tweets.map(({ id }) => id)).toEqual(expected);
    expect(tweets[0]).toMatchObject({
      text: 'Come on you Swans ⚽',
      author: 'fan.example.com',
      createdAt: '2025-03-01T15:00:00Z',
    });
    expect(fs.readFileSync(raw, 'utf8')).not.toMatch(/"other"|unknown|stranger/);
    const copy = scratchFile('copy.duckdb');
    await importFiles([raw], { db: copy });
    expect(await storedTweets(copy)).toEqual(tweets);
  });
});

test('version 1 resumes a little before its cursor, and knows the posts of the earlier run', async () => {
  const server = await startJetstream(1);
  server.publish(post(0, 'a', 'swans'), post(20, 'b', 'swans'));
  await (
    await follow(server, '--since', '2025-03-01T15:00', '--max', 2)
  ).ended;
  server.publish(post(19, 'c', 'swans, out of order'), deletion(50, 'a'), repost(51, 'r', 'b'));
  expect(accountOf(await (await follow(server, '--max', 3)).ended)).toMatchObject({ kept: 2, duplicates: 1 });
  expect(server.visits[1].cursor).toBe(microsecondsAt(15));
  expect((await storedTweets(db)).map(({ id }) => id)).toEqual([uriOf('c'), uriOf('b'), uriOf('r', REPOST)]);
});

test('starts at --since, warns when the server no longer reaches back so far, and passes over a bad frame', async () => {
  const server = await startJetstream(2);
  const collector = await follow(server, '--since', '2025-03-01T15:01', '--max', 1);
  server.visits[0].client.send(JSON.stringify(OUTDATED));
  server.visits[0].client.send('{"torn');
  server.publish(post(70, 'a', 'swans'));
  const { warnings, ...counts } = accountOf(await collector.ended);
  expect(server.visits[0].cursor).toBe(microsecondsAt(60));
  expect(counts).toMatchObject({ kept: 1, skipped: 1 });
  expect(warnings[0]).toContain('some posts are missing');
});

test('stops at a server that is not Jetstream', async () => {
  const { endpoint } = await startJetstream(1);
  const ended = await start(['collect', 'bluesky', '--track', 'a', '--endpoint', `${endpoint}/other`, '--db', db])
    .ended;
  expect(ended).toMatchObject({ status: 1, stderr: expect.stringMatching(/HTTP 404. Check --endpoint/) });
});

test('--parquet follows the store while it runs, deletes included', async () => {
  const [server, folder] = [await startJetstream(2), scratchFolder()];
  const hourFolder = (hour) => path.join(folder, `tweets/year=2025/month=3/day=1/hour=${hour}`);
  const collector = await follow(server, '--parquet', folder);
  server.publish(post(0, 'a', 'swans'), post(3600, 'b', 'I love the swans'), by('leaver', post(1, 'x', 'swans')));
  await until(() => fs.existsSync(hourFolder(15)) && fs.existsSync(hourFolder(16)));
  server.publish(deletion(7200, 'a'), post(7201, 'c', 'I hate the swans'));
  await until(() => fs.existsSync(hourFolder(17)));
  server.publish(by('leaver', account(7201, 'deleted')));
  await until(() => !fs.existsSync(hourFolder(15)));
  server.publish(post(7202, 'd', 'awful swans'));
  await untilStored(db, 3);
  accountOf(await collector.stop());

  const database = await Database.open(scratchFile('look.duckdb'), 'write');
  const facts = await database.rows(
    `SELECT hour, sentiment, tweets FROM '${folder}/sentiment_hourly/**/*.parquet' ORDER BY hour`,
  );
  database.close();
  expect(facts).toEqual([
    { hour: 16, sentiment: 'positive', tweets: 1 },
    { hour: 17, sentiment: 'negative', tweets: 2 },
  ]);
});
