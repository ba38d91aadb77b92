import { Neo4jError } from 'neo4j-driver';
import { VERSION } from '../../scripts/neo4j/libraries';
import { importFiles, open } from '../../src';
import { Neo4jEngine } from '../../src/engines/neo4j/neo4j-engine';
import { Server } from '../../src/engines/neo4j/server';
import { whileLocked } from '../../src/engines/neo4j/store-node';
import { checkVersion } from '../../src/engines/neo4j/version';
import { writeStep } from '../../src/engines/neo4j/write-step';
import { toBatch } from '../../src/ingest/counting/to-batch';
import { cli, cliJson } from '../support/cli';
import { describeWith } from '../support/needs';
import { useNeo4j } from '../support/neo4j';
import { scratchFile } from '../support/scratch';
import { awkwardFiles, jsonLines } from './awkward';
import { checksOf, inspect, killAtRandom, twoImports } from './interruptions';
import { contentsOf, storeChunks } from './records';
import { start, whenRunning } from './running';

jest.setTimeout(600_000);

const tweetsFile = (...tweets) => scratchFile('tweets.jsonl', jsonLines(tweets));
const BY_ANN = {
  id_str: '1',
  created_at: '2020-01-01T00:00:00.250Z',
  user: { screen_name: 'ann' },
  text: 'hi @bob #Derby',
  favorite_count: 3,
};
const WITH_IDS = ['ann', 'bob'].map((screen_name, i) => ({
  id_str: `2${i}`,
  user: { id_str: `7${i}`, screen_name },
  text: 'me',
}));

test('a server before 5.12 is refused, and told the least version', () => {
  for (const agent of ['Neo4j/4.4.40', 'Neo4j/5.5.0', 'Neo4j/5.11.0']) {
    expect(() => checkVersion('It', agent)).toThrow(/is version \d\.\d+, and tweetgraph needs 5\.12 or later/);
  }
  for (const agent of ['Neo4j/5.12.0', 'Neo4j/5.27-aura', 'Neo4j/2026.01.3', 'Other/1.0', undefined]) {
    expect(() => checkVersion('It', agent)).not.toThrow();
  }
});

describeWith('java')('Neo4j', () => {
  const server = useNeo4j();
  beforeEach(() => server.empty());
  /** A commit that was sent just before a kill may still be under way. */
  const takeTurn = () => server.cypher('MATCH (store:TweetgraphStore) SET store.writtenAt = datetime()');
  const add = (...tweets) => importFiles([tweetsFile(...tweets)], { db: server.url });

  test('detects the language of tweets that state none', async () => {
    const texts = [
      'What a great day this has been for all of us',
      'Esse time é legal demais',
      'Boa noite, time querido',
    ];
    await add(...texts.map((text, i) => ({ ...BY_ANN, id_str: `${i + 1}`, text })));
    const collection = await open({ db: server.url });
    try {
      expect((await collection.ask('sentiment')).rows.map(({ tweets }) => tweets)).toEqual([1, 0, 0, 2]);
      expect((await collection.ask('summary', { lang: 'pt' })).rows[0].tweets).toBe(2);
    } finally {
      await collection.close();
    }
  });

  test('holds the documented graph, with native times and integers', async () => {
    await add(BY_ANN);
    expect(
      await server.cypher(`
        MATCH (a:User)-[:POSTED]->(t:Tweet {id: '1'})-[m:MENTIONS]->(b:User), (t)-[:TAGS]->(h:Hashtag)
        RETURN a.handle AS a, b.label AS b, m.kind AS kind, h.name AS tag, valueType(t.likes) AS likes,
          t.createdAt = datetime('2020-01-01T00:00:00.250Z') AS isOnTime`),
    ).toEqual([{ a: 'ann', b: 'bob', kind: 'mention', tag: 'derby', likes: 'INTEGER NOT NULL', isOnTime: true }]);
    await add({ ...BY_ANN, text: 'hi @bob #Other #Tags' }, ...WITH_IDS);
    expect(await server.cypher('MATCH (n:User|Hashtag) RETURN n.key AS key ORDER BY key')).toEqual(
      ['hashtag:other', 'hashtag:tags', 'user:70', 'user:71'].map((key) => ({ key })),
    );
  });

  test('leaves alone what it did not write', async () => {
    await add(BY_ANN);
    await server.cypher(`
      MATCH (ours:Tweet), (ann:User {handle: 'ann'}) SET ours.mine = true
      CREATE (u:User:Mine {id: '70', label: 'ann', key: 'user:70'})-[:POSTED]->(t:Tweet:Mine {id: '20', collected: true, createdAt: datetime()}),
        (t)-[:MENTIONS {kind: 'mention'}]->(ann), (ours)-[:TAGS]->(:Hashtag:Mine {name: 'mine'}), (u)-[:POSTED]->(ours)`);
    const foreign = () =>
      server.cypher(`
      MATCH (n:Mine)-[r]-(other) RETURN properties(n) AS n, labels(n) AS labels, elementId(r) AS r, elementId(other) AS other,
        other:User AS isUser ORDER BY r, other`);
    const before = await foreign();
    const later = [{ ...BY_ANN, text: 'hi @bob #Derby #Day' }, ...WITH_IDS];
    await add(...later);
    expect(await foreign()).toEqual(before);
    expect(await server.cypher('MATCH (t {mine: true}) RETURN t.id AS id')).toEqual([{ id: '1' }]);
    expect(await inspect({ db: server.url }, contentsOf)).toEqual(
      await inspect({ files: [tweetsFile(BY_ANN, ...later)] }, contentsOf),
    );
  });

  test('takes a store from DuckDB, and gives it back', async () => {
    const [files, first, second] = [awkwardFiles(), scratchFile('first.duckdb'), scratchFile('second.duckdb')];
    const [{ kept }] = (await importFiles(files, { db: first })).rows;
    expect(cliJson(['import', first, '--db', server.url]).rows).toMatchObject([{ kept, duplicates: 0 }]);
    expect(cliJson(['import', first, '--db', server.url]).rows).toMatchObject([{ kept: 0, duplicates: kept }]);
    const withPassword = server.url.replace('//', `//neo4j:${server.env.NEO4J_PASSWORD}@`);
    expect(cliJson(['import', withPassword, '--db', second], { env: { NEO4J_PASSWORD: '' } }).rows).toMatchObject([
      { file: server.url, kept },
    ]);
    const expected = await inspect({ files }, contentsOf);
    for (const db of [server.url, second]) expect(await inspect({ db }, contentsOf)).toEqual(expected);
  });

  test('refuses a newer store, and says when there is none', async () => {
    expect(cli(['summary', '--db', server.url]).stderr).toMatch(/no tweetgraph store in Neo4j at .*Import/);
    await add(BY_ANN);
    await server.cypher('MATCH (store:TweetgraphStore) SET store.formatVersion = 99');
    await expect(add(...WITH_IDS)).rejects.toThrow(/format version 99.*Upgrade/);
    await expect(open({ db: server.url })).rejects.toThrow(/format version 99/);
    expect(await server.cypher('MATCH (t:Tweet) RETURN t.id AS id')).toEqual([{ id: '1' }]);
  });

  test.each([
    [{ NEO4J_PASSWORD: 'hunter2' }, /^Error: Neo4j at \S+ refused the password of the user "neo4j"\. Check .*\n$/],
    [{ NEO4J_PASSWORD: '' }, /needs a password\. Set NEO4J_PASSWORD/],
    [{ NEO4J_DATABASE: 'elsewhere' }, /has no database "elsewhere"/],
  ])('words the failure of %j', (env, message) => {
    for (const db of [server.url, server.url.replace('neo4j', 'bolt')]) {
      const { status, stderr } = cli(['summary', '--db', db], { env });
      expect([status, stderr]).toEqual([1, expect.stringMatching(message)]);
      expect(stderr).not.toContain('hunter2');
      // A right password in between keeps the server from locking the user out.
      cli(['query', 'RETURN 1', '--db', db]);
    }
  });

  test('an import waits for another, says so, and then runs or times out, while questions go on', async () => {
    await add(BY_ANN);
    const session = server.driver.session();
    const holding = await session.beginTransaction();
    await holding.run('MATCH (store:TweetgraphStore) SET store.writtenAt = datetime()');
    const [patient, hasty] = ['500', '1'].map((wait) =>
      start(['import', tweetsFile(...WITH_IDS), '--db', server.url, '--wait', wait, '--json']),
    );
    try {
      await whenRunning(patient, () => patient.stderr.includes('locked by another import'));
      expect(await hasty.ended).toMatchObject({ status: 1, stderr: expect.stringMatching(/Timed out.*--wait/) });
      expect(cliJson(['summary', '--db', server.url]).rows).toMatchObject([{ tweets: 1 }]);
    } finally {
      await session.close();
    }
    expect(JSON.parse((await patient.ended).stdout).rows).toMatchObject([{ kept: 2 }]);
  });

  test('imports that run together give the graph of one', async () => {
    const imports = twoImports(3000);
    const runs = [imports.earlier, imports.later, imports.later].map((files) =>
      importFiles(files, { db: server.url, wait: 500 }),
    );
    const kept = (await Promise.all(runs)).map(({ rows }) => rows[0].kept);
    expect([kept[0], kept[1] + kept[2]]).toEqual([300, 3000]);
    await (await checksOf(imports)).expectCompletable(server.url);
  });

  // Only Aura has this limit, so its refusal is simulated, in its words, at the end of a real transaction.
  test("explains Aura's size limit, and leaves whole tweets that a later import completes", async () => {
    const imports = twoImports(3000);
    const checks = await checksOf(imports);
    await importFiles(imports.earlier, { db: server.url });
    const { write } = Server.prototype;
    const limited = jest.spyOn(Server.prototype, 'write').mockImplementation(function (work, abandoned) {
      const checked = async (run) => {
        const result = await work(run);
        const [{ nodes }] = await run('RETURN COUNT { () } AS nodes');
        if (nodes <= 3000) return result;
        const message = 'You have exceeded the logical size limit of 3000 nodes in your database.';
        throw new Neo4jError(message, 'Neo.ClientError.Transaction.TransactionHookFailed');
      };
      return write.call(this, checked, abandoned);
    });
    await expect(importFiles(imports.later, { db: server.url }).finally(() => limited.mockRestore())).rejects.toThrow(
      /is full: You have exceeded.*about 100,000 tweets.*DuckDB/s,
    );
    expect(await checks.expectWhole(server.url)).toBeLessThan(3000);
    await checks.expectCompletable(server.url);
  });

  test('survives SIGKILL at random points', () =>
    killAtRandom(() => server.empty().then(() => server.url), 3, takeTurn));

  test('finishes a join that was too large for one transaction and was cut short', async () => {
    const post = (id, author) => ({ id, collected: true, author, hashtags: [], links: [] });
    const notices = [];
    const opened = (access) => Neo4jEngine.open(server.url, { access, onNotice: (notice) => notices.push(notice) });
    const engine = await opened('write');
    await storeChunks(engine, [
      { posts: Array.from({ length: 5200 }, (_unset, i) => post(`${i}`, { handle: 'hub' })) },
    ]);
    const joining = toBatch({ posts: [post('join', { id: '7', handle: 'hub' })] }, 0);
    // The first transaction of an import, and no more.
    await whileLocked(engine.server, { access: 'write' }, (run, state) =>
      writeStep(run, state, { batches: [joining] }),
    );
    const authors = () =>
      server.cypher('MATCH (u:User) RETURN u.key AS key, COUNT { (u)-[:POSTED]->() } AS tweets ORDER BY key');
    expect(await authors()).toEqual([
      { key: 'user:7', tweets: 5001 },
      { key: 'user:@hub', tweets: 200 },
    ]);
    await (await opened('read')).close();
    expect(notices.at(-1)).toMatch(/cut short.*run it again/);
    await storeChunks(engine, []).finally(() => engine.close());
    expect(await authors()).toEqual([{ key: 'user:7', tweets: 5201 }]);
  });

  describe('query', () => {
    beforeEach(() => add(BY_ANN));

    test('gives plain values in any format', () => {
      const text =
        'MATCH (t:Tweet)-[r:TAGS]->(h) RETURN t.createdAt AS at, t.likes AS n, 9007199254740993 AS big, r, h';
      expect(cliJson(['query', text, '--db', server.url]).rows).toEqual([
        {
          at: '2020-01-01T00:00:00.250Z',
          n: 3,
          big: '9007199254740993',
          r: { type: 'TAGS' },
          h: { key: 'hashtag:derby', name: 'derby' },
        },
      ]);
      const csv = cli(['query', "RETURN 1.5 AS a, datetime('2020-01-01') AS b", '--db', server.url, '--format', 'csv']);
      expect(csv.stdout.split(/\r?\n/)).toEqual(['a,b', '1.5,2020-01-01T00:00:00Z', '']);
    });

    test("runs PROFILE and dbms.components(), and gives the newer releases' vectors as lists", () =>
      inspect({ db: server.url }, async (engine) => {
        const rowsOf = async (text) => (await engine.query(text)).rows;
        for (const start of ['PROFILE', '// a comment\nCYPHER runtime=slotted profile']) {
          expect(await rowsOf(`${start} MATCH (t:Tweet) RETURN t.id AS profile`)).toEqual([{ profile: '1' }]);
        }
        expect((await rowsOf('CALL dbms.components()'))[0]).toMatchObject({ versions: [VERSION] });
        if (VERSION.startsWith('5.')) return;
        const values = 'vector([1, 9007199254740993], 2, INTEGER) AS a, vector([1.5], 1, FLOAT32) AS b, uuid() AS c';
        expect(await rowsOf(`CYPHER 25 RETURN ${values}`)).toEqual([
          { a: [1, '9007199254740993'], b: [1.5], c: expect.stringMatching(/^[\da-f-]{36}$/) },
        ]);
      }));

    test('changes nothing, and words mistakes', () =>
      inspect({ db: server.url }, async (engine) => {
        for (const text of [
          'MATCH (n) DETACH DELETE n',
          'MATCH (t:Tweet) SET t.text = "" RETURN t',
          'DROP CONSTRAINT tweetgraph_key',
          'CALL db.createLabel("Extra")',
          'CALL dbms.killConnection("bolt-0")',
          'CALL dbms.components() YIELD name CALL db.clearQueryCaches() YIELD value RETURN value',
          'CALL dbms.components() YIELD name CREATE (:Extra)',
          'PROFILE CREATE (:Extra)',
          'CREATE USER extra SET PASSWORD "long enough"',
          'LOAD CSV FROM "file:///absent.csv" AS row RETURN row',
        ]) {
          await expect(engine.query(text)).rejects.toThrow(/read-only/);
        }
        await expect(engine.query('RETURN 1 +')).rejects.toThrow(/The query failed.*line 1, column 11/s);
        await expect(engine.query('SELECT * FROM tweets')).rejects.toThrow(/takes Cypher/);
        expect((await engine.query('MATCH (t:Tweet) RETURN t.text AS text')).rows).toEqual([{ text: BY_ANN.text }]);
      }));

    test('--explain shows Cypher that runs as it is printed, with what was typed as a parameter', async () => {
      const [step] = cliJson([
        'hashtags',
        'top',
        '--db',
        server.url,
        '--hashtag',
        "derby,o'b",
        '--all',
        '--explain',
      ]).rows;
      expect([step.language, step.text.includes("o'b")]).toEqual(['Cypher', false]);
      expect(await server.cypher(step.text, step.parameters)).toEqual([{ hashtag: 'derby', tweets: 1, users: 1 }]);
    });
  });
});
