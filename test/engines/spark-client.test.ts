// What the client of Spark does before it has a cluster.
import { once } from 'node:events';
import net from 'node:net';
import { importFiles, open } from '../../src';
import { sparkAddress } from '../../src/engines/spark/address';
import { readOnlyStatement } from '../../src/engines/spark/read-only-query';
import { scratchFile } from '../support/scratch';

const TOKEN = { SPARK_CONNECT_AUTHENTICATE_TOKEN: 'sesame' };

describe('the URL', () => {
  test("is in Spark's own form", () => {
    expect(sparkAddress('sc://spark.test', { USER: 'ann' })).toEqual({
      server: 'spark.test:15002',
      usesTls: false,
      user: 'ann',
      headers: {},
    });
    expect(sparkAddress('sc://spark.test:443/;use_ssl=true;user_id=b%20c;X-Cluster=7', TOKEN)).toEqual({
      server: 'spark.test:443',
      usesTls: true,
      user: 'b c',
      headers: { 'x-cluster': '7', authorization: 'Bearer sesame' },
    });
  });

  test.each([
    ['spark://spark.test:7077', {}, /takes a Spark Connect URL/],
    ['spark.test:15002', {}, /takes a Spark Connect URL/],
    ['sc://ann:sesame@spark.test', {}, /takes a Spark Connect URL/],
    ['sc://spark.test/;use_ssl=yes', {}, /takes a Spark Connect URL/],
    ['sc://spark.test/;token=sesame', {}, /Set SPARK_CONNECT_AUTHENTICATE_TOKEN instead/],
    ['sc://spark.test', TOKEN, /unencrypted/],
    ['sc://127.0.0.1.spark.test', TOKEN, /unencrypted/],
  ])('%s is refused, and no secret is repeated', (url, env, message) => {
    expect(() => sparkAddress(url, env)).toThrow(message);
    expect(() => sparkAddress(url, env)).not.toThrow(/sesame/);
  });
});

describe('a query', () => {
  test.each([
    'DROP VIEW tweets',
    'SET spark.sql.ansi.enabled = false',
    '/* SELECT */ CACHE TABLE tweets',
    'SELECT 1; SELECT 2',
    "SELECT `Reflect` /* */ ('java.lang.Math', 'abs', -1)",
    "SELECT IDENTIFIER('ref' || 'lect')('java.lang.Math', 'abs', -1)",
    "SELECT TRANSFORM(id) USING 'cat' FROM tweets",
  ])('cannot be %s', (sql) => expect(() => readOnlyStatement(sql)).toThrow(/read-only/));

  test('may have such words in its texts and comments', () => {
    const sql = "SELECT 'reflect(; it\\'s' FROM a JOIN b USING (id) -- don't; 'x'";
    expect(readOnlyStatement(`${sql};`)).toBe(`(${sql}\n)`);
  });
});

describe('with no cluster', () => {
  const file = scratchFile('tweets.csv', 'user,text\nann,hello @bob\n');
  const db = scratchFile('lake/');
  beforeAll(() => importFiles([file], { db }));

  async function listening(onConnection) {
    const server = net.createServer((socket) => onConnection(socket.on('error', () => undefined).resume()));
    await once(server.listen(0, '127.0.0.1'), 'listening');
    return { server, spark: `sc://127.0.0.1:${server.address().port}` };
  }

  test('a server that hangs up, says nothing or is not there is named', async () => {
    const sockets = [];
    const silent = await listening((socket) => sockets.push(socket));
    await expect(open({ db, spark: silent.spark, wait: 0.2 })).rejects.toThrow(/did not answer.*--wait/);
    silent.server.close();
    for (const socket of sockets) socket.destroy();
    const rude = await listening((socket) => socket.destroy());
    await expect(open({ db, spark: rude.spark })).rejects.toThrow(/Cannot reach Spark at 127\.0\.0\.1:\d+/);
    await new Promise((closed) => rude.server.close(closed));
    await expect(open({ db, spark: rude.spark })).rejects.toThrow(/Cannot reach Spark at 127\.0\.0\.1:\d+/);
  });

  test('Spark is never silently left out', async () => {
    const spark = 'sc://spark.test';
    await expect(open({ files: [file], spark })).rejects.toThrow(/--spark answers for a lake/);
    await expect(open({ db: scratchFile('store.duckdb'), spark })).rejects.toThrow(/--spark answers for a lake/);
    await expect(open({ db, sparkPath: '/data/lake' })).rejects.toThrow(/--spark-path.*--spark/);
  });
});
