import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import { DuckDBInstance } from '@duckdb/node-api';
import { importFiles } from '../../src';
import { DuckDbEngine } from '../../src/engines/duckdb/duckdb-engine';
import { VIEW_NAMES } from '../../src/engines/duckdb/schema';
import { BIN, cli, cliJson } from '../support/cli';
import { scratchFile, scratchFolder } from '../support/scratch';
import { attributeFiles, awkwardFiles, jsonLines } from './awkward';
import { checksOf, inspect, killAtRandom, twoImports } from './interruptions';
import { contentsOf } from './records';
import { start, whenRunning } from './running';

jest.setTimeout(600_000);

const TWO_TWEETS =
  'id,created_at,username,text\n1,2020-01-01T00:00:00Z,ann,hi @bob #a\n2,2020-01-01T00:00:01Z,bob,#a #b\n';

async function storeOf(files = [scratchFile('two.csv', TWO_TWEETS)]) {
  const db = scratchFile('store.duckdb');
  await importFiles(files, { db });
  return db;
}

async function runSql(file, sql) {
  const instance = await DuckDBInstance.create(file);
  const connection = await instance.connect();
  await connection.run(sql);
  connection.closeSync();
  instance.closeSync();
  return file;
}

test('a streamed query that fails after its first rows is an error, and not a shorter answer', async () => {
  const engine = await DuckDbEngine.temporary([]);
  const sql = "SELECT CASE WHEN i = 900000 THEN error('late') ELSE i END::DOUBLE AS n FROM range(1000000) t(i)";
  const countRows = async () => {
    let count = 0;
    for await (const rows of engine.database.chunks(sql)) count += rows.length;
    return count;
  };
  await expect(countRows()).rejects.toThrow('stopped before the last row');
  const countNumbers = async () => {
    let count = 0;
    for await (const { n } of engine.database.numbers(sql)) count += n.length;
    return count;
  };
  await expect(countNumbers()).rejects.toThrow('stopped before the last row');
  await engine.close();
});

describe('import', () => {
  test('accounts for every record, and changes nothing the second time', () => {
    const tweet = (id) => ({ id_str: id, text: 'hi', user: { screen_name: 'ann' } });
    const file = scratchFile(
      't.jsonl',
      `${jsonLines([tweet('1'), tweet('2'), tweet('1'), { limit: { track: 1 } }])}{"id_str": broken}\n`,
    );
    const args = ['import', file, '--db', scratchFile('store.duckdb')];
    expect(cliJson(args).rows).toMatchObject([{ kept: 2, duplicates: 1, notices: 1, skipped: 1 }]);
    expect(cliJson(args).rows).toMatchObject([{ kept: 0, duplicates: 3, notices: 1, skipped: 1 }]);
  });

  test('copies one store into another', async () => {
    const files = awkwardFiles();
    const copy = await storeOf([await storeOf(files)]);
    expect(await inspect({ db: copy }, contentsOf)).toEqual(await inspect({ files, engine: 'memory' }, contentsOf));
  });

  test('survives SIGKILL at random points', () => killAtRandom(() => scratchFile('store.duckdb'), 5));

  test('says so when the disk is full, and leaves the store whole', async () => {
    const imports = twoImports();
    const db = await storeOf(imports.earlier);
    // A limit on the size of files fails a write as a full disk does.
    const limited = ['-c', 'ulimit -f 200 && exec "$@"', 'sh', process.execPath, BIN];
    const { status, stderr } = spawnSync('sh', [...limited, 'import', ...imports.later, '--db', db], {
      encoding: 'utf8',
    });
    expect([status, stderr]).toEqual([1, expect.stringMatching(/^Error: .*disk.*\n$/)]);
    const checks = await checksOf(imports);
    expect(await checks.expectWhole(db)).toBe(0);
    await checks.expectCompletable(db);
  });
});

describe('a file that cannot be used is refused and left untouched', () => {
  test.each([
    ['text', () => scratchFile('notes.duckdb', 'Some notes of mine.\n'), /is not a tweetgraph store/],
    [
      "another program's",
      () => runSql(scratchFile('x.duckdb'), 'CREATE TABLE tweets (a INT)'),
      /is not a tweetgraph store/,
    ],
    [
      'newer',
      async () => runSql(await storeOf(), 'UPDATE store.store.tweetgraph SET formatVersion = 99'),
      /format version 99.*Upgrade/,
    ],
    [
      'cut short',
      async () => scratchFile('cut.duckdb', fs.readFileSync(await storeOf()).subarray(0, 20_000)),
      /damaged or cut short/,
    ],
  ])('%s', async (_kind, make, message) => {
    const db = await make();
    const before = fs.readFileSync(db);
    for (const args of [['summary'], ['import', scratchFile('two.csv', TWO_TWEETS)]]) {
      expect(cli([...args, '--db', db])).toMatchObject({ status: 1, stderr: expect.stringMatching(message) });
    }
    expect(fs.readFileSync(db).equals(before)).toBe(true);
  });
});

test('a question waits for an import, says so, and then runs or times out', async () => {
  const db = await storeOf();
  const holder = await DuckDbEngine.open(db, { access: 'write' });
  const patient = start(['summary', '--db', db, '--wait', '500', '--json']);
  try {
    await whenRunning(patient, () => patient.stderr.includes('is locked by another program'));
    expect(cli(['summary', '--db', db, '--wait', '1'])).toMatchObject({
      status: 1,
      stderr: expect.stringMatching(/Timed out.*--wait/),
    });
  } finally {
    await holder.close();
  }
  expect(JSON.parse((await patient.ended).stdout).rows).toMatchObject([{ tweets: 2 }]);
});

describe('a temporary store is removed', () => {
  test('after the question', () => {
    const TMPDIR = scratchFolder();
    const { rows } = cliJson(['summary', scratchFile('two.csv', TWO_TWEETS), '--engine', 'duckdb'], {
      env: { TMPDIR },
    });
    expect([rows[0].tweets, fs.readdirSync(TMPDIR)]).toEqual([2, []]);
  });

  // A question keeps its store in memory, and has only parts on disk. An export of the whole graph keeps it in a file.
  test.each([
    ['export graph', 'tweets.duckdb'],
    ['summary', 'tweets.part'],
  ])('on Ctrl-C, when a large input to %s has called for one', async (command, file) => {
    const TMPDIR = scratchFolder();
    const running = start([...command.split(' '), '-'], { TMPDIR });
    running.child.stdin.write(fs.readFileSync(twoImports(40_000).later[0]));
    await whenRunning(running, () => fs.readdirSync(TMPDIR).some((name) => fs.existsSync(`${TMPDIR}/${name}/${file}`)));
    running.child.kill('SIGINT');
    expect([(await running.ended).signal, fs.readdirSync(TMPDIR)]).toEqual(['SIGINT', []]);
  });
});

describe('query', () => {
  let db;
  beforeAll(async () => (db = await storeOf()));

  test('gives rows in any format', () => {
    const sql =
      'SELECT hashtag, count(*) AS n, min(createdAt) AS first FROM tags JOIN tweets ON id = tweet GROUP BY 1 ORDER BY 1';
    expect(cli(['query', sql, '--db', db, '--format', 'csv']).stdout.split(/\r?\n/)).toEqual([
      'hashtag,n,first',
      'a,2,2020-01-01T00:00:00Z',
      'b,1,2020-01-01T00:00:01Z',
      '',
    ]);
  });

  test('reads every table', async () =>
    inspect({ db: await storeOf([...awkwardFiles(), ...attributeFiles()]) }, async (engine) => {
      for (const table of VIEW_NAMES)
        expect([table, (await engine.query(`FROM ${table} LIMIT 1`)).rows.length]).toEqual([table, 1]);
    }));

  test('changes nothing, and reaches no other file', () =>
    inspect({ db }, async (engine) => {
      const [input, output] = [scratchFile('in.csv', 'a\n1\n'), scratchFile('out.csv')];
      for (const sql of [
        'DELETE FROM store.tweets',
        'SELECT 1; DROP VIEW tweets',
        `COPY tweets TO '${output}'`,
        `FROM read_csv('${input}')`,
      ]) {
        await expect(engine.query(sql)).rejects.toThrow(/read-only/);
      }
      expect(fs.existsSync(output)).toBe(false);
      expect((await engine.query('SELECT count(*) AS n FROM tweets')).rows).toEqual([{ n: 2 }]);
    }));

  test('--explain shows the SQL, with what was typed as a parameter', () => {
    const [step] = cliJson(['hashtags', 'top', '--db', db, '--hashtag', "o'b", '--explain']).rows;
    expect(step).toMatchObject({ language: 'SQL', traversal: { by: ['hashtag'] } });
    expect([step.text.includes("o'b"), JSON.stringify(step.parameters).includes("o'b")]).toEqual([false, true]);
  });
});
