import { once } from 'node:events';
import net from 'node:net';
import path from 'node:path';
import { globSync } from 'tinyglobby';
import { importFiles } from '../../src';
import { Intake } from '../../src/collect/intake';
import { delayBetween } from '../../src/collect/replay/pace';
import { record } from '../../src/collect/replay/record';
import { NothingToRead } from '../../src/ingest/faults';
import { readInputs } from '../../src/ingest/read-inputs';
import { toBatch } from '../../src/ingest/counting/to-batch';
import { cli } from '../support/cli';
import { corpusFile, describeWith } from '../support/needs';
import { useNeo4j } from '../support/neo4j';
import { scratchFile, scratchFolder } from '../support/scratch';
import { accountOf, afterTest, ask, listen, range, start, until } from './running';

jest.setTimeout(400_000);

const QUESTIONS = [
  'summary',
  'tweets',
  'mentions stats',
  'mentions top',
  'mentions mutual',
  'hashtags top',
  'hashtags cooccur',
  'games buzz',
  'teams buzz',
  'timeline',
  'spikes',
  'sentiment',
  'countries',
];

async function replay(files, speed) {
  const server = start(['replay', ...files, '--port', 0, '--speed', speed]);
  return { ...server, port: Number((await server.says(/Serving .* on 127.0.0.1:(\d+)/))[1]) };
}

const collectFrom = ({ port }, db, options?) =>
  start(['collect', 'socket', '--port', port, '--db', db, '--json'], options);

async function expectAnswersOfImport(db, files) {
  const imported = scratchFile('imported.duckdb');
  // A replay sends tweets as the API does, without a table's own columns.
  await importFiles(files, { db: imported, keep: 'none' });
  for (const question of QUESTIONS) {
    expect([question, await ask(db, question, { limit: 1e6 })]).toEqual([
      question,
      await ask(imported, question, { limit: 1e6 }),
    ]);
  }
}

function simulated() {
  const files = ['season.jsonl', 'games.json'].map((name) => path.join(scratchFolder(), name));
  expect(cli(['generate', '-n', '600', '-o', files[0], '--games', files[1]]).status).toBe(0);
  return files;
}

test('serves a table with no ids as v1.1 tweets in time order, from the start to each client, and then ends', async () => {
  const rows = [
    'created_at,user,text',
    '2015-11-21T15:00:30Z,bob,RT @ann: hello #SWABOU',
    '2015-11-21T15:00:00Z,ann,hello #SWABOU',
  ];
  const server = await replay([scratchFile('match.csv', rows.join('\n'))], 60);
  const receive = async () => (await net.connect(server.port, '127.0.0.1').toArray()).join('');
  const [first, second] = [await receive(), await receive()];

  expect(second).toBe(first);
  expect(
    first
      .trimEnd()
      .split('\n')
      .map((line) => JSON.parse(line)),
  ).toMatchObject([
    {
      created_at: 'Sat Nov 21 15:00:00 +0000 2015',
      user: { screen_name: 'ann' },
      entities: { hashtags: [{ text: 'SWABOU' }] },
    },
    {
      timestamp_ms: '1448118030000',
      text: 'RT @ann: hello #SWABOU',
      retweeted_status: { user: { screen_name: 'ann' } },
    },
  ]);
  expect((await server.ended).status).toBe(0);
});

test('keeps to the pace of the tweets, but not through a long silence', () => {
  expect(delayBetween(0, 30_000, 60)).toBe(500);
  expect(delayBetween(0, 30_000, Infinity)).toBe(0);
  expect(delayBetween(0, 7 * 86_400_000, 1)).toBe(2000);
  expect(delayBetween(-Infinity, 0, 1)).toBe(0);
});

test('holds back a tweet that is not due', async () => {
  const rows = ['created_at,user,text', '2015-11-21T15:00:00Z,ann,now', '2015-11-21T15:30:00Z,ann,later'];
  const server = await replay([scratchFile('match.csv', rows.join('\n'))], 1);
  const client = net.connect(server.port, '127.0.0.1');
  await once(client, 'readable');
  expect((await server.stop()).status).toBe(0);
  expect(JSON.parse((await client.toArray()).join('')).text).toBe('now');
});

test('names a port that is in use', async () => {
  const port = await listen(net.createServer());
  const ended = await start(['replay', scratchFile('a.csv', 'user,text\nann,hi\n'), '--port', port]).ended;
  expect(ended).toMatchObject({ status: 1, stderr: expect.stringContaining(`Port ${port} is in use`) });
});

test('a simulated season and its games, collected from a replay, answer as their import does', async () => {
  const [files, db] = [simulated(), scratchFile('live.duckdb')];
  expect(accountOf(await collectFrom(await replay(files, 'max'), db).ended)).toMatchObject({
    kept: 600,
    duplicates: 0,
  });
  await expectAnswersOfImport(db, files);
});

describeWith('java')('into Neo4j', () => {
  const neo4j = useNeo4j();

  test('the same holds', async () => {
    const files = simulated();
    expect(accountOf(await collectFrom(await replay(files, 'max'), neo4j.url).ended).kept).toBe(600);
    await expectAnswersOfImport(neo4j.url, files);
  });
});

describeWith('corpus')('real files', () => {
  test('a match, replayed with questions beside it and a SIGKILL, answers as its import does', async () => {
    const files = ['matches/swabou.csv', 'matches/games.json'].map(corpusFile);
    const [server, db] = [await replay(files, 600), scratchFile('live.duckdb')];
    const counts = [];
    async function count() {
      const { tweets } = accountOf(await start(['summary', '--db', db, '--json']).ended);
      counts.push(tweets);
      return tweets;
    }
    const killed = collectFrom(server, db);
    await killed.says(/Connected/);
    // On a slow machine the replay may be over before the restart. It stays up for as long as it has a client.
    const onlooker = net.connect({ host: '127.0.0.1', port: server.port, allowHalfOpen: true });
    onlooker.on('error', () => undefined).resume();
    afterTest(() => onlooker.destroy());
    await until(count);
    await killed.stop('SIGKILL');
    const collector = collectFrom(server, db);
    await until(async () => (await count()) === 6104);

    const ended = await collector.ended;
    expect(accountOf(ended)).toMatchObject({ skipped: 0, warnings: [] });
    expect(counts).toEqual(counts.toSorted((a, b) => a - b));
    // The clubs announced goals at 15:11, 15:27 and 15:39.
    for (const goal of [/Spike at \S+T15:10/, /Spike at \S+T15:26/, /Spike at \S+T15:3[78]/])
      expect(ended.stderr).toMatch(goal);
    expect(ended.stderr).toContain('#swabou');
    await expectAnswersOfImport(db, files);
  });

  const recordsOf = (chunks) => {
    const batches = chunks.map((chunk) => toBatch(chunk, 0));
    const lists = ['tweets', 'handles', 'profiles', 'teams', 'games'];
    const canonical = (item) =>
      JSON.stringify(item, (_key, value) =>
        value?.constructor === Object ? Object.fromEntries(Object.entries(value).sort()) : value,
      );
    return lists.flatMap((list) => batches.flatMap((batch) => batch[list] ?? []).map(canonical)).sort();
  };

  test('every format gives the same records through a replay as it does directly', async () => {
    const files = globSync('{archive,bluesky,csv,fixtures,mastodon,scraper,sql,v1,v2}/**', {
      cwd: corpusFile(''),
      absolute: true,
    });
    const compared = [];
    for (const file of files.filter((name) => !/airline/.test(name))) {
      const direct = [];
      try {
        for await (const chunk of readInputs([file], { keep: 'none' })) direct.push(chunk);
      } catch (error) {
        if (error instanceof NothingToRead) continue;
        throw error;
      }
      const [{ recording }, intake] = [await record([file], {}), new Intake('replay', {})];
      const replayed = range(0, recording.length).map((index) => intake.read(recording.lineAt(index).toString()));
      recording.close();
      expect([file, recordsOf(replayed)]).toEqual([file, recordsOf(direct)]);
      compared.push(file);
    }
    expect(compared.length).toBeGreaterThan(35);
  });
});
