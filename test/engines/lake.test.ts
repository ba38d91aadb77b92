import { execFileSync } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import net from 'node:net';
import path from 'node:path';
import { importFiles, open } from '../../src';
import { DuckDbBackend } from '../../src/engines/lake/duckdb-backend';
import { compactLake } from '../../src/engines/lake/compact';
import { emptyTweet } from '../../src/model/records/merge-tweets';
import { emptyBatch } from '../../src/model/records/records';
import { compact } from '../../src/session/compact';
import { openStoreEngine } from '../../src/session/stores';
import { served } from '../serve/served';
import { cli, cliJson } from '../support/cli';
import { describeWith, locate } from '../support/needs';
import { scratchFile, scratchFolder } from '../support/scratch';
import { jsonLines } from './awkward';
import { checksOf, inspect, twoImports } from './interruptions';
import { contentsOf, FIXTURES, storeChunks } from './records';
import { start } from './running';

jest.setTimeout(600_000);

/** Each tweet is its id, time, author and text. */
const linesOf = (...tweets) =>
  jsonLines(
    tweets.map(([id, time, name, text]) => ({ id_str: id, created_at: time, user: { screen_name: name }, text })),
  );
const IN_BOTH = ['2', '2020-01-01T00:00:01Z', 'bob', '#a #b'];
const JANUARY = linesOf(['1', '2020-01-31T23:59:59.500Z', 'ann', 'hi @bob #a'], IN_BOTH);
const FEBRUARY = linesOf(IN_BOTH, ['3', '2020-02-01T00:00:00Z', 'cy', '#c'], ['4', undefined, 'cy', '#c']);

const gameUntil = (end) =>
  JSON.stringify({ games: [{ id: 'g', home: 'A', away: 'B', start: '2020-01-01T00:00Z', end }] });

const add = async (db, text) => (await importFiles([scratchFile('t.jsonl', text)], { db })).rows[0];

async function lakeOf(...texts) {
  const db = scratchFile("o'[1] lake/");
  for (const text of texts) await add(db, text);
  return db;
}

const idsOf = async (engine) => (await engine.traverse({ where: [], by: ['id'], order: ['id'] })).map(({ id }) => id);
const idsIn = (db) => inspect({ db }, idsOf);
const ALL_IDS = ['1', '2', '3', '4'];

const namesIn = (db, folder) => fs.readdirSync(path.join(db, folder)).sort();
const filesIn = (db) => fs.readdirSync(db, { recursive: true }).sort();

function copyOf(db) {
  const copy = scratchFile('lake/');
  fs.cpSync(db, copy, { recursive: true, verbatimSymlinks: true });
  return copy;
}

describe('import and compact', () => {
  test('tweets that the lake has are duplicates, compacted or not', async () => {
    const db = await lakeOf(JANUARY);
    expect(await add(db, FEBRUARY)).toMatchObject({ kept: 2, duplicates: 1 });
    expect(await idsIn(db)).toEqual(ALL_IDS);
    expect(cliJson(['compact', '--db', db]).rows).toEqual([
      { parts: 2, tweets: 4, users: 3, folder: path.join(db, 'merged/1') },
    ]);
    expect(await add(db, FEBRUARY)).toMatchObject({ kept: 0, duplicates: 3 });
    expect(await idsIn(db)).toEqual(ALL_IDS);
  });

  test('what is replaced stays for the grace period, for a question that is reading it', async () => {
    const db = await lakeOf(JANUARY);
    await compact({ db });
    await inspect({ db }, async (engine) => {
      await add(db, FEBRUARY);
      await compact({ db });
      expect(await idsOf(engine)).toEqual(['1', '2']);

      expect(await compact({ db, grace: '0' })).toMatchObject({ parts: 0, tweets: 4 });
      expect([namesIn(db, 'parts'), namesIn(db, 'merged'), namesIn(db, 'drafts')]).toEqual([[], ['2'], []]);
      await expect(idsOf(engine)).rejects.toThrow(/merged.1 was removed while it was being read.*--grace/);
    });
    expect(await idsIn(db)).toEqual(ALL_IDS);
  });

  test('a question about a period does not read the tweets of another month', async () => {
    const db = await lakeOf(JANUARY, FEBRUARY);
    await compact({ db });
    const file = path.join(db, 'latest/tweets/year=2020/month=1/data_0.parquet');
    const bytes = fs.readFileSync(file);
    const footerStart = bytes.length - 8 - bytes.readUInt32LE(bytes.length - 8);
    fs.writeFileSync(file, bytes.fill(0xff, 4, footerStart));
    const where = [{ field: 'createdAt', is: 'within', ranges: [{ from: Date.UTC(2020, 1, 1) }] }];
    expect(await inspect({ db }, (engine) => engine.traverse({ where, by: ['id'] }))).toEqual([{ id: '3' }]);
    await expect(idsIn(db)).rejects.toThrow(/month=1.data_0.parquet is damaged: its checksum has changed/);
    await storeChunks(await openStoreEngine(db, { access: 'write' }), [FIXTURES]);
    await expect(compact({ db })).rejects.toThrow('is damaged');
  });

  test('a large import is written in several files, and a tweet in two of them counts once', async () => {
    const text = 'x'.repeat(2 ** 20);
    async function* batches() {
      for (let n = 0; n < 140; n++)
        yield { ...emptyBatch(), tweets: [{ ...emptyTweet(`${n % 139}`), collected: true, text }] };
    }
    const db = scratchFile('lake/');
    const engine = await openStoreEngine(db, { access: 'write' });
    expect(await engine.store(batches())).toEqual([139]);
    expect(await idsOf(engine)).toHaveLength(139);
    await engine.close();
    expect(namesIn(db, `parts/${namesIn(db, 'parts')[0]}/tweets`)).toHaveLength(2);
  });

  test('a lake is copied into another store, and back', async () => {
    const { earlier, later } = twoImports(50);
    const [lake, file, again] = [scratchFile('lake/'), scratchFile('store.duckdb'), scratchFile('lake/')];
    await importFiles([...earlier, ...later], { db: lake });
    await importFiles([lake], { db: file });
    await importFiles([file], { db: again });
    const expected = await inspect({ files: [...earlier, ...later], engine: 'memory' }, contentsOf);
    expect(await inspect({ db: again }, contentsOf)).toEqual(expected);
    await expect(importFiles([lake], { db: lake.slice(0, -1) })).rejects.toThrow('into itself');
  });
});

describe('at the same time', () => {
  test('imports that start together make the lake once, and all arrive', async () => {
    const db = scratchFile('lake/');
    const imports = [JANUARY, FEBRUARY, JANUARY].map((text) =>
      start(['import', scratchFile('t.jsonl', text), '--db', db]),
    );
    for (const { ended } of imports) expect(await ended).toMatchObject({ status: 0 });
    expect(await idsIn(db)).toEqual(ALL_IDS);
  });

  test.each([
    ['keeps what it replaced', 3_600_000],
    ['removes what the first is reading', 0],
  ])('a compact that is overtaken by one that %s loses nothing', async (_how, grace) => {
    const db = await lakeOf(JANUARY);
    async function overtaken(folder) {
      await add(db, FEBRUARY);
      await compactLake(db, { grace }, DuckDbBackend.open);
      return DuckDbBackend.open(folder);
    }
    expect(await compactLake(db, { grace: 0 }, overtaken)).toMatchObject({ parts: 0, tweets: 4 });
    expect(await idsIn(db)).toEqual(ALL_IDS);
    expect([namesIn(db, 'parts'), namesIn(db, 'merged'), namesIn(db, 'drafts')]).toEqual([[], ['1'], []]);
  });

  test('an import that finishes during a compact is kept, and its fixtures correct the earlier ones', async () => {
    const db = await lakeOf(JANUARY);
    await importFiles([scratchFile('g.json', gameUntil('2020-01-01T01:00Z'))], { db });
    async function joined(folder) {
      await importFiles([scratchFile('t.jsonl', FEBRUARY), scratchFile('g.json', gameUntil('2020-01-01T02:00Z'))], {
        db,
      });
      return DuckDbBackend.open(folder);
    }
    expect(await compactLake(db, { grace: 0 }, joined)).toMatchObject({ parts: 2, tweets: 2 });
    expect(await idsIn(db)).toEqual(ALL_IDS);
    expect((await inspect({ db }, (engine) => engine.fixtures())).games).toMatchObject([
      { end: Date.UTC(2020, 0, 1, 2) },
    ]);
  });

  test('questions see every finished import while processes compact', async () => {
    const db = await lakeOf(JANUARY);
    let isCompacting = true;
    async function compactTwice() {
      for (let turn = 0; turn < 2; turn++)
        expect(await start(['compact', '--db', db]).ended).toMatchObject({ status: 0 });
    }
    const compacts = Promise.all([compactTwice(), compactTwice()]).finally(() => (isCompacting = false));
    for (let tweets = 3; isCompacting; tweets++) {
      await add(db, linesOf([String(tweets), '2020-01-01T00:00:00Z', 'ann', 'hi']));
      expect(await idsIn(db)).toHaveLength(tweets);
    }
    await compacts;
  });
});

describe('killed', () => {
  const imports = twoImports(50);
  const KILLER = `--require ${JSON.stringify(path.join(__dirname, 'kill-at-step.js'))}`;

  /** Runs a command on copies of a lake, and kills it at each step in turn, until it has none left. */
  async function* killedAtEachStep(lake, args) {
    for (let step = 0; ; step++) {
      const db = copyOf(lake);
      const env = { NODE_OPTIONS: KILLER, KILL_AT_STEP: String(step), TMPDIR: scratchFolder() };
      const { status, signal } = await start([...args, '--db', db], env).ended;
      if (status === 0) return;
      expect(signal).toBe('SIGKILL');
      yield db;
    }
  }

  test('an import is there whole or not at all', async () => {
    const checks = await checksOf(imports);
    const lake = scratchFile('lake/');
    await importFiles(imports.earlier, { db: lake });
    const found = [];
    for await (const db of killedAtEachStep(lake, ['import', ...imports.later])) {
      found.push(await checks.expectWhole(db));
      await checks.expectCompletable(db);
      expect(namesIn(db, 'drafts')).toEqual([]);
    }
    expect(found).toEqual([0, 50]);
  });

  test('compact changes no answer, and the next one finishes its work', async () => {
    const lake = await lakeOf(JANUARY);
    await compact({ db: lake, grace: '0' });
    await add(lake, FEBRUARY);
    let kills = 0;
    for await (const db of killedAtEachStep(lake, ['compact', '--grace', '0'])) {
      kills++;
      expect(await idsIn(db)).toEqual(ALL_IDS);
      expect(await compact({ db, grace: '0' })).toMatchObject({ tweets: 4 });
      expect([namesIn(db, 'parts'), namesIn(db, 'merged'), namesIn(db, 'drafts')]).toEqual([[], ['2'], []]);
      expect(fs.readlinkSync(path.join(db, 'latest'))).toBe('merged/2');
    }
    // The generation, the link, and the removal of a part and of a generation.
    expect(kills).toBe(8);
  });
});

describe('refusals', () => {
  const flipAByte = (file) => {
    const bytes = fs.readFileSync(file);
    bytes[bytes.indexOf('ann')] ^= 1;
    fs.writeFileSync(file, bytes);
  };

  test.each([
    ['tweets/data_0.parquet', 'its checksum has changed', flipAByte],
    ['tweets/data_0.parquet', 'it has 100 bytes', (file) => fs.truncateSync(file, 100)],
    ['handles/data_0.parquet', 'it is missing', fs.rmSync],
    ['manifest.json', 'it is not JSON', (file) => fs.truncateSync(file, 10)],
    ['manifest.json', 'it is missing', fs.rmSync],
  ])('a damaged part: %s, %s', async (name, fault, damage) => {
    const db = await lakeOf(JANUARY, FEBRUARY);
    const part = path.join(db, 'parts', namesIn(db, 'parts')[0]);
    damage(path.join(part, name));
    const before = filesIn(db);
    const message = `${path.join(part, name)} is damaged: ${fault}`;
    await expect(idsIn(db)).rejects.toThrow(message);
    await expect(compact({ db, grace: '0' })).rejects.toThrow(message);
    expect(filesIn(db)).toEqual(before);

    fs.rmSync(part, { recursive: true });
    await add(db, JANUARY);
    expect(await idsIn(db)).toEqual(ALL_IDS);
  });

  test('a lake that has lost its merged tables does not answer from its parts alone', async () => {
    const db = await lakeOf(JANUARY);
    await compact({ db, grace: '0' });
    await add(db, FEBRUARY);
    fs.rmSync(path.join(db, 'merged'), { recursive: true });
    await expect(idsIn(db)).rejects.toThrow(/merged.1 is missing/);
  });

  test('a lake inside a folder of tweets is not read with them', async () => {
    const folder = path.dirname(await lakeOf(JANUARY));
    fs.writeFileSync(path.join(folder, 'february.jsonl'), FEBRUARY);
    expect(await inspect({ files: [folder] }, idsOf)).toEqual(['2', '3', '4']);
  });

  test('a lake of a newer format, and a folder that is no lake, are left untouched', async () => {
    const newer = await lakeOf(JANUARY);
    fs.writeFileSync(path.join(newer, '_tweetgraph-lake.json'), '{"formatVersion": 2}');
    const foreign = path.dirname(scratchFile('notes.txt', 'mine'));
    for (const [db, message] of [
      [newer, 'has format version 2, and this tweetgraph reads up to 1'],
      [foreign, 'is not a tweetgraph lake'],
    ]) {
      const before = filesIn(db);
      for (const work of [() => idsIn(db), () => add(db, JANUARY), () => compact({ db })])
        await expect(work()).rejects.toThrow(message);
      expect(filesIn(db)).toEqual(before);
    }
    await expect(open({ db: scratchFile('none/') })).rejects.toThrow('There is no lake at');
    await expect(compact({ db: scratchFile('store.duckdb') })).rejects.toThrow('compact is for a lake');
  });

  test('no output is written into a lake', async () => {
    const db = await lakeOf(JANUARY);
    for (const source of [['--db', db], [db]]) {
      expect(cli(['summary', ...source, '-o', path.join(db, 'parts/a.csv')]).stderr).toContain('is inside the lake');
    }
  });

  test('a query reads the documented tables, and can neither write to a file nor read another', async () => {
    const db = await lakeOf(JANUARY, FEBRUARY);
    const own = path.join(db, 'parts', namesIn(db, 'parts')[0], 'tweets/data_0.parquet').replaceAll("'", "''");
    await inspect({ db }, async (engine) => {
      const { rows } = await engine.query('SELECT tweet, "user", kind FROM mentions');
      expect(rows).toEqual([{ tweet: '1', user: '@bob', kind: 'mention' }]);
      await expect(engine.query(`EXPLAIN ANALYZE COPY (SELECT 1) TO '${own}'`)).rejects.toThrow('read-only');
      await expect(engine.query(`FROM '${scratchFile('t.jsonl', JANUARY)}'`)).rejects.toThrow('no other file');
      expect((await engine.query('EXPLAIN ANALYZE FROM tweets')).rows).toHaveLength(1);
      expect(await idsOf(engine)).toEqual(ALL_IDS);
    });
  });
});

test('serve follows the imports into a lake', async () => {
  const db = await lakeOf(JANUARY);
  const server = await served(['--db', db]);
  const tweets = async () => (await server.get('/api/summary')).json().rows[0].tweets;
  expect(await tweets()).toBe(2);
  await add(db, FEBRUARY);
  await compact({ db, grace: '0' });
  expect(await tweets()).toBe(4);
  await server.stop();
});

test('a collector stores into a lake', async () => {
  const db = scratchFile('lake/');
  const server = net.createServer((socket) => socket.end(JANUARY + FEBRUARY));
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const address = ['--host', '127.0.0.1', '--port', String(server.address().port)];
  const { stdout } = await start(['collect', 'socket', ...address, '--once', '--db', db, '--json']).ended;
  server.close();
  expect(JSON.parse(stdout).rows).toMatchObject([{ kept: 4, duplicates: 1 }]);
  expect(await idsIn(db)).toEqual(ALL_IDS);
});

describeWith('pyarrow')('other programs', () => {
  test('PyArrow reads the merged tweets, partitioned by their month in UTC', async () => {
    const db = await lakeOf(JANUARY, FEBRUARY);
    expect(cli(['compact', '--db', db], { env: { TZ: 'Asia/Tokyo' } }).status).toBe(0);
    const tweets = JSON.parse(execFileSync(locate('pyarrow'), [path.join(__dirname, 'read-lake.py'), db]));
    expect(tweets[0]).toEqual({
      id: '1',
      createdAt: '2020-01-31 23:59:59.500000+00:00',
      createdAtMs: Date.UTC(2020, 0, 31, 23, 59, 59, 500),
      year: 2020,
      month: 1,
      hashtags: ['a'],
      links: [{ user: '@bob', kind: 'mention' }],
    });
    expect(tweets.map(({ month }) => month)).toEqual([1, 1, 2, 0]);
  });
});
