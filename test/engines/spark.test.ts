// What is particular to Spark, on a real cluster of two workers. The suites that compare the engines run on it too.
import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import net from 'node:net';
import path from 'node:path';
import tls from 'node:tls';
import { text as textOf } from 'node:stream/consumers';
import fc from 'fast-check';
import { parse, Root } from 'protobufjs';
import yauzl from 'yauzl';
import { sparkHome } from '../../scripts/spark/libraries';
import { importFiles, open } from '../../src';
import { DuckDbBackend } from '../../src/engines/lake/duckdb-backend';
import { LakeEngine } from '../../src/engines/lake/lake-engine';
import { SERVICE } from '../../src/engines/spark/protocol';
import { SparkBackend } from '../../src/engines/spark/spark-backend';
import { viewsOf } from '../../src/engines/sql/views';
import { SPARK } from '../../src/engines/spark/dialect';
import { exportTo } from '../../src/output/export/export';
import { compact } from '../../src/session/compact';
import { Session } from '../../src/session/session';
import { BIN } from '../support/cli';
import { describeWith } from '../support/needs';
import { scratchFile, scratchFolder } from '../support/scratch';
import { useSpark } from '../support/spark';
import { awkwardFiles } from './awkward';
import { openLake } from './lakes';
import { contentsOf, FIXTURES, inMemory, posts, sorted, storeChunks } from './records';

jest.setTimeout(600_000);

/** Keeps every core of the cluster busy for good. */
const ENDLESS_ROWS = 'range(0, 9000000000000000000, 1, 8)';
const ENDLESS = `SELECT max(hash(id)) FROM ${ENDLESS_ROWS}`;

async function using(options, work) {
  const collection = await open(options);
  return work(collection).finally(() => collection.close());
}

/** Runs the built command line, while this process goes on serving. */
function start(args, env = {}) {
  const child = spawn(process.execPath, [BIN, ...args], { env: { ...process.env, ...env } });
  const ended = Promise.all([once(child, 'exit'), textOf(child.stdout), textOf(child.stderr)]);
  return { child, ended: ended.then(([[status], stdout, stderr]) => ({ status, stdout, stderr })) };
}

/** The messages in the .proto files that Spark's own server was built from. */
async function sparksOwnMessages() {
  const jars = path.join(sparkHome(), 'jars');
  const jar = fs.readdirSync(jars).find((name) => name.startsWith('spark-connect_'));
  const zip = await yauzl.openPromise(path.join(jars, jar));
  const root = new Root();
  for await (const entry of zip.eachEntry())
    if (/^spark\/connect\/\w+\.proto$/.test(entry.fileName))
      parse(await textOf(await zip.openReadStreamPromise(entry)), root);
  return root;
}

describeWith('spark')('Spark', () => {
  const cluster = useSpark();
  const files = awkwardFiles();
  // A name that a glob, a URL or SQL would misread.
  const db = scratchFile("it's [a] lake {1} 100%/");
  let onSpark;
  beforeAll(async () => {
    await importFiles(files, { db });
    await compact({ db });
    onSpark = { db, spark: cluster.url };
  });

  const tweetsIn = (options) =>
    using(options, async (all) => (await all.query('SELECT count(*) AS n FROM tweets')).rows);
  const topOf = (options) => using(options, async (collection) => (await collection.ask('hashtags top')).rows);

  function copyOfLake() {
    const copy = scratchFile('copy/');
    fs.cpSync(db, copy, { recursive: true, verbatimSymlinks: true });
    return copy;
  }

  /** Passes a server's connections on to the cluster. `onRequest` sees what clients send. */
  async function proxy(server, event, onRequest?) {
    const sockets = [];
    server.on(event, (client) => {
      const upstream = net.connect(Number(new URL(cluster.url).port), '127.0.0.1');
      for (const socket of [client, upstream]) sockets.push(socket.on('error', () => undefined));
      client.pipe(upstream).pipe(client);
      if (onRequest) client.on('data', onRequest);
    });
    await once(server.listen(0, '127.0.0.1'), 'listening');
    const close = () => {
      server.close();
      for (const socket of sockets) socket.destroy();
    };
    return { url: `sc://localhost:${server.address().port}`, close };
  }

  test("our messages are those of Spark's .proto files", async () => {
    const theirs = await sparksOwnMessages();
    const shapeOf = ({ id, type, repeated, keyType }) => ({ id, type, repeated, keyType });
    const callOf = ({ requestType, responseType, responseStream }) => ({ requestType, responseType, responseStream });
    const membersOf = (scope) =>
      (scope.nestedArray ?? []).flatMap((type) => [...(type.fieldsArray ?? []), ...membersOf(type)]);
    const fields = membersOf(SERVICE.parent);
    expect(fields.length).toBeGreaterThan(30);
    for (const field of fields) {
      const own = theirs.lookupType(field.parent.fullName).fields[field.name];
      expect([field.fullName, shapeOf(field)]).toEqual([field.fullName, shapeOf(own)]);
    }
    for (const method of SERVICE.methodsArray)
      expect(callOf(method)).toEqual(callOf(theirs.lookupService(SERVICE.fullName).methods[method.name]));
  });

  test('compact merges tweets that recur, and accounts that are renamed, as in memory', async () => {
    const chunks = fc.sample(posts, 6).map((some, i) => ({
      posts: some.map((post) => ({ ...post, id: post.id && `${i % 3}${post.id}` })),
    }));
    const lake = scratchFile('lake/');
    for (const [some, spark] of [[[FIXTURES, ...chunks.slice(0, 2)]], [chunks.slice(2), cluster.url]]) {
      const engine = await openLake(lake, DuckDbBackend.open);
      await storeChunks(engine, some);
      await engine.close();
      expect(await compact({ db: lake, spark })).toMatchObject({ parts: 1 });
    }
    const engine = await openLake(lake, DuckDbBackend.open);
    const found = await contentsOf(engine).finally(() => engine.close());
    expect(found).toEqual(await contentsOf(await inMemory([FIXTURES, ...chunks])));
  });

  test("a user's text stays text, in values and in names", async () => {
    const texts = [
      "'",
      '\\',
      "\\' OR true --",
      '${spark.master}',
      ':p1 ?',
      '\\u0041',
      '\ufeffa',
      '"`',
      '%_',
      'a\tb',
      '😀',
    ];
    const name = 'a`b"c.d\\';
    const quoted = (cell) => `"${cell.replaceAll('"', '""')}"`;
    const lines = texts.map((one, i) => `ann,tweet ${i},${quoted(`<${one}`)}\n`);
    const lake = scratchFile('lake/');
    await importFiles([scratchFile('labels.csv', `user,text,${quoted(name)}\n${lines.join('')}`)], { db: lake });
    await compact({ db: lake });
    const { engine } = await Session.open({ db: lake, spark: cluster.url });
    const field = `attribute:${name}`;
    const values = texts.map((one) => `<${one}`);
    const padding = Array.from({ length: 200 }, (_unset, i) => `absent ${i}`);
    try {
      // A long list is written in another way.
      for (const wanted of [values.slice(1), [...values.slice(1), ...padding]]) {
        const rows = await engine.traverse({ where: [{ field, is: 'in', values: wanted }], by: [field] });
        expect(rows.map((row) => row[field]).sort()).toEqual(values.slice(1).sort());
      }
    } finally {
      await engine.close();
    }
  });

  test('query has the tables of DuckDB, gives plain values, and changes nothing', () =>
    using(onSpark, (spark) =>
      using({ db }, async (duckdb) => {
        for (const table of Object.keys(viewsOf(SPARK))) {
          const [found, expected] = [await spark.query(`FROM ${table}`), await duckdb.query(`FROM ${table}`)];
          expect([table, found.columns, sorted(found.rows)]).toEqual([table, expected.columns, sorted(expected.rows)]);
        }
        const { rows } = await spark.query(`
          SELECT 9007199254740993 AS n, -1.25 AS n, DATE '2020-02-29' AS day, '\ufeffa' AS mark, array(struct(1 AS a), NULL) AS list;`);
        expect(rows).toEqual([
          { n: '9007199254740993', 'n:1': -1.25, day: '2020-02-29', mark: '\ufeffa', list: [{ a: 1 }, null] },
        ]);

        const target = scratchFile('written');
        const writing = `WITH one AS (SELECT 1) INSERT OVERWRITE DIRECTORY '${target}' USING parquet SELECT * FROM one`;
        await expect(spark.query(writing)).rejects.toThrow(/The query failed/);
        expect(fs.existsSync(target)).toBe(false);
        await expect(spark.query(`FROM text.\`${files[0]}\``)).rejects.toThrow(/The query failed/);
        await expect(spark.query('FROM twits')).rejects.toThrow(/twits[^]*The tables are .*tweets/);
      }),
    ));

  test('an edge list streams at any size, and a network that is too large to hold is refused', async () => {
    const smallBackend = async (lake) => {
      const backend = await SparkBackend.open(lake, onSpark);
      Object.assign(backend.limits, { edges: 10, edgesAtOnce: 12 });
      return backend;
    };
    const session = new Session(await LakeEngine.open(db, { access: 'read' }, smallBackend));
    const exported = async (name, options) => {
      const [found, expected] = [scratchFile(name), scratchFile(name)];
      await exportTo('mentions', await session.contextFor({}), found, options);
      // With `ignore`, the weights are filtered in the whole network, and not by the engine.
      await using({ files, engine: 'memory' }, (all) =>
        all.export('mentions', expected, { ...options, ignore: 'nobody_at_all' }),
      );
      return [found, expected].map((file) => fs.readFileSync(file, 'utf8'));
    };
    try {
      for (const options of [{}, { minWeight: 2 }]) {
        const [found, expected] = await exported('edges.csv', options);
        expect([found, found.split('\n').length > 3]).toEqual([expected, true]);
      }
      await expect(exported('network.gexf', {})).rejects.toThrow(
        /has \d+ edges, and the limit with --spark is 10\..*--since/,
      );
    } finally {
      await session.close();
    }
  });

  test('a folder that the cluster cannot see, sees empty or sees a copy of, is an error that loses nothing', async () => {
    const unseen = /does not find the lake's files in .*--spark-path/;
    await expect(topOf({ ...onSpark, sparkPath: scratchFile('absent') })).rejects.toThrow(unseen);
    await expect(topOf({ ...onSpark, sparkPath: scratchFolder() })).rejects.toThrow(unseen);

    const lake = scratchFile('lake/');
    await importFiles([scratchFile('one.csv', 'user,text\nann,#one\n')], { db: lake });
    const copy = scratchFile('copy');
    fs.cpSync(lake, copy, { recursive: true });
    await expect(compact({ db: lake, spark: cluster.url, sparkPath: copy })).rejects.toThrow(unseen);
    expect(await tweetsIn({ db: lake })).toEqual([{ n: 1 }]);

    const alias = scratchFile('alias');
    fs.symlinkSync(db, alias);
    expect(await topOf({ ...onSpark, sparkPath: `file://${alias}/` })).toEqual(await topOf({ files }));
  });

  test('a damaged file is named', async () => {
    const copy = copyOfLake();
    const names = fs.readdirSync(path.join(copy, 'merged'), { recursive: true });
    const file = path.join(
      copy,
      'merged',
      names.find((name) => /month=2.*parquet$/.test(name)),
    );
    fs.writeFileSync(file, fs.readFileSync(file).fill(0, 4));
    await expect(topOf({ ...onSpark, db: copy })).rejects.toThrow(`${file} is damaged`);
  });

  test('the token is checked and never printed, and TLS works', async () => {
    const folder = scratchFolder();
    const request = 'req -x509 -newkey rsa:2048 -nodes -subj /CN=localhost -addext subjectAltName=DNS:localhost';
    execFileSync('openssl', [...request.split(' '), '-keyout', 'key', '-out', 'cert'], {
      cwd: folder,
      stdio: 'ignore',
    });
    const [key, cert] = ['key', 'cert'].map((name) => fs.readFileSync(path.join(folder, name)));
    const secure = await proxy(tls.createServer({ key, cert, ALPNProtocols: ['h2'] }), 'secureConnection');
    // gRPC's own variable would replace all of Node's authorities.
    const ask = (env) =>
      start(['hashtags', 'top', '--db', db, '--spark', `${secure.url}/;use_ssl=true`, '--json'], {
        GRPC_DEFAULT_SSL_ROOTS_FILE_PATH: undefined,
        ...env,
      }).ended;
    const trust = { NODE_EXTRA_CA_CERTS: path.join(folder, 'cert') };
    try {
      const trusting = await ask(trust);
      expect(trusting.stderr).toBe('');
      expect(JSON.parse(trusting.stdout).rows).toEqual(await topOf({ files }));
      expect(await ask({})).toMatchObject({ status: 1, stderr: expect.stringMatching(/certificate.*not trusted/) });
      const { stderr } = await ask({ ...trust, SPARK_CONNECT_AUTHENTICATE_TOKEN: 'sesame' });
      expect(stderr).toMatch(/^Error: Spark at \S+ wants a token, or another one\. Set \w+\.\n$/);
    } finally {
      secure.close();
    }
  });

  test('a server that goes away during a question is an error', async () => {
    const { url, close } = await proxy(
      net.createServer(),
      'connection',
      (bytes) => bytes.includes('WITH found') && close(),
    );
    await expect(topOf({ db, spark: url })).rejects.toThrow(/Lost the session with Spark/);
  });

  test('a job whose rows are no longer wanted is cancelled', async () => {
    const backend = await SparkBackend.open(db, onSpark);
    try {
      const chunks = backend.chunks(
        `SELECT 1 AS id UNION ALL SELECT id FROM ${ENDLESS_ROWS} WHERE hash(id) + id * 0.5 < -1e10`,
      );
      expect((await chunks.next()).value).toEqual([{ id: 1 }]);
      await chunks.return(undefined);
      // Otherwise no core would ever be free for this.
      expect(await backend.rows('SELECT count(*) AS n FROM range(3)')).toEqual([{ n: 3 }]);
    } finally {
      await backend.close();
    }
  });

  test('Ctrl-C cancels the job on the cluster', async () => {
    let onSent;
    const sent = new Promise((resolve) => (onSent = resolve));
    const { url, close } = await proxy(
      net.createServer(),
      'connection',
      (bytes) => bytes.includes(ENDLESS) && onSent(),
    );
    const { child, ended } = start(['query', ENDLESS, '--db', db, '--spark', url]);
    try {
      await Promise.race([sent, ended]);
      await new Promise((resolve) => setTimeout(resolve, 1000));
      child.kill('SIGINT');
      expect(await ended).toEqual({ status: 130, stdout: '', stderr: '' });
      // Otherwise no core would ever be free for this.
      expect(await topOf(onSpark)).toEqual(await topOf({ files }));
    } finally {
      close();
    }
  });

  test('a worker that is killed during a question changes no answer', async () => {
    let hasKilled = false;
    const onTasks = (done, planned) => {
      if (hasKilled || done < 2 || planned < 200) return;
      hasKilled = process.kill(-Number(fs.readFileSync(path.join(cluster.folder, 'worker-0.pid'), 'utf8')), 'SIGKILL');
    };
    const sql = `
      SELECT count(*) AS kinds, sum(n) AS total
      FROM (SELECT r.id % 1000, count(*) AS n FROM range(0, 2000000, 1, 200) r CROSS JOIN games GROUP BY 1)`;
    const { rows } = await using({ ...onSpark, onTasks }, (collection) => collection.query(sql));
    expect([hasKilled, rows]).toEqual([true, [{ kinds: 1000, total: 10_000_000 }]]);
  });
});
