// Stores that the first release of format 1 wrote from links.jsonl, which has web links and ids written as handles.
import fs from 'node:fs';
import path from 'node:path';
import zlib from 'node:zlib';
import { importFiles, open } from '../../src';
import { Database } from '../../src/engines/duckdb/database';
import { mergeBatches } from '../../src/engines/duckdb/merge-batches';
import { UPGRADE_LAYOUT } from '../../src/engines/duckdb/upgrade-store';
import { Neo4jEngine } from '../../src/engines/neo4j/neo4j-engine';
import { ALL_FIELDS } from '../../src/model/records/fields';
import { inspect } from '../engines/interruptions';
import { contentsOf } from '../engines/records';
import { start, whenRunning } from '../engines/running';
import { describeWith } from '../support/needs';
import { useNeo4j } from '../support/neo4j';
import { scratchFile, scratchFolder } from '../support/scratch';

jest.setTimeout(600_000);

const here = (file) => path.join(__dirname, file);
const LINKS = here('links.jsonl');
const OLD_BYTES = zlib.gunzipSync(fs.readFileSync(here('links-format-1.duckdb.gz')));
const oldFile = () => scratchFile('old.duckdb', OLD_BYTES);

const FROM_TEXT = ['http://example.org/receipt', 'https://t.co/aaa', 'https://t.co/bbb'];
const EXPANDED = ['http://example.org/receipt', 'https://example.com/story'];

async function opened(db) {
  const notices = [];
  const collection = await open({ db, onNotice: (notice) => notices.push(notice) });
  try {
    const urls = (await collection.ask('urls top')).rows.map(({ url }) => url);
    const mutual = (await collection.ask('mentions mutual')).rows.map(({ a, b }) => `${a} ${b}`);
    return { notices, urls, mutual };
  } finally {
    await collection.close();
  }
}

async function expectUpgrade(db, sources) {
  expect(await opened(db)).toEqual({
    notices: [expect.stringMatching(/upgraded to format version 3.*Importing the original files again/)],
    urls: FROM_TEXT,
    mutual: expect.arrayContaining(['105834 ShopCare']),
  });
  expect((await opened(db)).notices).toEqual([]);
  expect((await importFiles([LINKS], { db })).rows[0]).toMatchObject({ kept: 0, duplicates: 4 });
  expect((await opened(db)).urls).toEqual(EXPANDED);
  const { answers, users } = await inspect({ files: sources }, contentsOf);
  const upgraded = await inspect({ db }, contentsOf);
  expect([upgraded.answers, upgraded.users]).toEqual([answers, users]);
}

describe('DuckDB', () => {
  test('opening upgrades it once, and importing again gives the expanded links', () =>
    expectUpgrade(oldFile(), [LINKS]));

  test('one that is read-only is read from a copy, and stays as it was', async () => {
    const db = oldFile();
    fs.chmodSync(db, 0o444);
    expect(await opened(db)).toMatchObject({ notices: [expect.stringMatching(/temporary copy/)], urls: FROM_TEXT });
    expect(fs.readFileSync(db).equals(OLD_BYTES)).toBe(true);
  });

  test('one that another program is reading is read from a copy', async () => {
    const db = oldFile();
    const reader = await Database.open(db, 'read');
    const outcome = await start(['urls', 'top', '--db', db, '--json']).ended.finally(() => reader.close());
    expect(outcome.stderr).toMatch(/temporary copy/);
    expect(JSON.parse(outcome.stdout).rows.map(({ url }) => url)).toEqual(FROM_TEXT);
  });

  test('an upgrade that fails after changing the tables leaves format 1', async () => {
    const db = oldFile();
    const database = await Database.open(db, 'write');
    async function* nothing() {}
    await expect(
      mergeBatches(database, nothing(), ALL_FIELDS, `${UPGRADE_LAYOUT}; SELECT error('cut short')`),
    ).rejects.toThrow(/cut short/);
    database.close();
    await expectUpgrade(db, [LINKS]);
  });

  test('an upgrade that is killed is done again', async () => {
    const db = oldFile();
    const database = await Database.open(db, 'write');
    await database.run(`
      INSERT INTO store.tweets SELECT tweet.* REPLACE ('copy' || n AS id) FROM store.tweets tweet, range(5000) copies(n)
      WHERE id = '11'`);
    database.close();
    const TMPDIR = scratchFolder();
    const running = start(['summary', '--db', db], { TMPDIR });
    const isSpooled = (folder) => fs.existsSync(path.join(TMPDIR, folder, 'profiles.part'));
    await whenRunning(running, () => fs.readdirSync(TMPDIR).some(isSpooled));
    running.child.kill('SIGKILL');
    expect(await running.ended).toMatchObject({ signal: 'SIGKILL' });
    const collection = await open({ db });
    const { rows } = await collection.ask('urls top').finally(() => collection.close());
    expect(rows.map(({ tweets }) => tweets)).toEqual([5001, 1, 1]);
  });
});

// The release 04a1d4a wrote these stores from renames.jsonl and games.json.
const RENAMES = ['renames.jsonl', 'games.json'].map(here);

async function expectUpgradeFromFormat2(db) {
  const notices = [];
  const collection = await open({ db, onNotice: (notice) => notices.push(notice) });
  const { rows } = await collection.ask('mentions mutual').finally(() => collection.close());
  // Tweet 23 names Gustav by two handles, which makes one link.
  expect(rows.map(Object.values)).toEqual([['Gustav', 'Hal', 1, 2]]);
  expect(notices).toEqual([expect.stringMatching(/upgraded to format version 3\.$/)]);
  expect(await inspect({ db }, contentsOf)).toEqual(await inspect({ files: RENAMES }, contentsOf));

  // The upgraded tweets still follow a handle that changes hands.
  const heir = scratchFile('heir.csv', 'id,created_at,user_id,screen_name,text\n25,2021-01-01T00:00:00Z,9,gus,hello\n');
  await importFiles([heir], { db });
  expect(await inspect({ db }, contentsOf)).toEqual(await inspect({ files: [...RENAMES, heir] }, contentsOf));
}

test('a DuckDB store of format 2 opens whole', () =>
  expectUpgradeFromFormat2(
    scratchFile('old.duckdb', zlib.gunzipSync(fs.readFileSync(here('renames-format-2.duckdb.gz')))),
  ));

describeWith('java')('Neo4j', () => {
  const server = useNeo4j();
  const sources = ['links.jsonl', 'tweets.csv', 'games.json'].map(here);
  beforeEach(async () => {
    await server.empty();
    await server.cypher(fs.readFileSync(here('format-1.cypher'), 'utf8'));
  });

  test('opening upgrades it once, and importing again gives the expanded links', () =>
    expectUpgrade(server.url, sources));

  test('a store of format 2 opens whole', async () => {
    await server.empty();
    await server.cypher(fs.readFileSync(here('format-2.cypher'), 'utf8'));
    await expectUpgradeFromFormat2(server.url);
  });

  test('an upgrade that was cut short before its last step is done again', async () => {
    await opened(server.url);
    await server.cypher('MATCH (store:TweetgraphStore) SET store.formatVersion = 1');
    await expectUpgrade(server.url, sources);
  });

  test('one that refuses the upgrade still answers, but not about web links', async () => {
    // Each of the two t.co links would need a node of that domain.
    await server.cypher('DROP INDEX tweetgraph_Url_domain IF EXISTS');
    await server.cypher('CREATE CONSTRAINT in_the_way FOR (n:Url) REQUIRE n.domain IS UNIQUE');
    const engine = await Neo4jEngine.open(server.url, { access: 'read' });
    try {
      expect(await engine.traverse({ where: [], by: [], measures: { n: { take: 'count' } } })).toEqual([{ n: 7 }]);
      await expect(engine.traverse({ where: [], by: ['url'] })).rejects.toThrow(/could not be upgraded/);
    } finally {
      await engine.close();
      await server.cypher('DROP CONSTRAINT in_the_way');
    }
  });
});
