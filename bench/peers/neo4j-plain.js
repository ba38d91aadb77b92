// The yardstick for importing into Neo4j: the same graph, already merged, written with plain batched UNWIND … CREATE.
//
//   node bench/peers/neo4j-plain.js STORE.duckdb|FILE [URL]
//
// A file of tweets is first put in a temporary store, which is not timed. The server at URL must be empty, and takes
// NEO4J_USERNAME and NEO4J_PASSWORD. With no URL, a fresh one is started. Prints {seconds, nodes, relationships}.
const fs = require('node:fs');
const os = require('node:os');
const path = require('node:path');
const { DuckDBInstance } = require('@duckdb/node-api');
const neo4j = require('neo4j-driver');
const { startServer } = require('../../scripts/neo4j/server');

const BATCH = 10_000;
const KEYS = { Tweet: 'id', User: 'key', Hashtag: 'name', Url: 'url', Team: 'name', Game: 'id' };

const SCHEMA = [
  ...Object.entries(KEYS).map(([label, key]) => `CREATE CONSTRAINT FOR (n:${label}) REQUIRE n.${key} IS UNIQUE`),
  'CREATE INDEX FOR (n:Tweet) ON (n.createdAt)',
  'CREATE INDEX FOR (n:User) ON (n.label)',
];

const node = (label, sql, times = []) => [
  sql,
  `CREATE (n:${label}) SET n = row${times.map((name) => `, n.${name} = datetime(replace(row.${name}, ' ', 'T'))`).join('')}`,
];

const relationship = (from, pattern, to, sql) => [
  sql,
  `MATCH (a:${from} {${KEYS[from]}: row.a}), (b:${to} {${KEYS[to]}: row.b}) CREATE (a)-[:${pattern}]->(b)`,
];

const STEPS = [
  node('User', 'FROM users'),
  node('Hashtag', 'FROM hashtags'),
  node('Url', 'FROM urls'),
  node('Team', 'FROM teams'),
  node('Game', 'SELECT id, start, "end" FROM games', ['start', 'end']),
  node('Tweet', 'SELECT * EXCLUDE (author) FROM (FROM tweets UNION ALL BY NAME FROM context_tweets)', ['createdAt']),
  relationship('User', 'POSTED', 'Tweet', 'SELECT "user" AS a, tweet AS b FROM posted'),
  relationship('Tweet', 'MENTIONS {kind: row.kind}', 'User', 'SELECT tweet AS a, "user" AS b, kind FROM mentions'),
  relationship(
    'User',
    'TWEETGRAPH_MENTIONED {weight: toInteger(row.weight)}',
    'User',
    `SELECT author AS a, "user" AS b, count(*) AS weight FROM mentions
     WHERE collected AND kind <> 'relayed' AND author <> "user" GROUP BY ALL`,
  ),
  relationship('Tweet', 'LINKS_TO', 'Url', 'SELECT tweet AS a, url AS b FROM links_to'),
  relationship('Tweet', 'TAGS', 'Hashtag', 'SELECT tweet AS a, hashtag AS b FROM tags'),
  ...['RETWEETS', 'REPLIES_TO', 'QUOTES'].map((type) =>
    relationship('Tweet', type, 'Tweet', `SELECT tweet AS a, original AS b FROM ${type}`),
  ),
  relationship(
    'Tweet',
    'ABOUT {home: row.home, away: row.away}',
    'Game',
    'SELECT tweet AS a, game AS b, home, away FROM about',
  ),
  relationship('Team', 'PLAYED_IN {side: row.side}', 'Game', 'SELECT team AS a, game AS b, side FROM played_in'),
  relationship('Team', 'SCORED', 'Game', 'SELECT team AS a, game AS b FROM scored'),
  relationship('Team', 'USES', 'Hashtag', 'SELECT team AS a, hashtag AS b FROM uses WHERE team IS NOT NULL'),
  relationship('Game', 'USES', 'Hashtag', 'SELECT game AS a, hashtag AS b FROM uses WHERE game IS NOT NULL'),
  relationship('Team', 'OWNS', 'User', 'SELECT team AS a, "user" AS b FROM owns'),
];

async function* batchesOf(connection, sql) {
  let rows = [];
  for await (const chunk of await connection.stream(`SELECT to_json(found)::VARCHAR FROM (${sql}) AS found`)) {
    for (const json of chunk.getColumnValues(0)) rows.push(JSON.parse(json, (_name, value) => value ?? undefined));
    if (rows.length < BATCH) continue;
    yield rows;
    rows = [];
  }
  if (rows.length > 0) yield rows;
}

/** Writes the graph of a DuckDB store to an empty server, given as `startServer` gives it. */
async function plainImport(store, { url, env }) {
  const instance = await DuckDBInstance.create(store, { access_mode: 'READ_ONLY' });
  const connection = await instance.connect();
  const driver = neo4j.driver(url, neo4j.auth.basic(env.NEO4J_USERNAME ?? 'neo4j', env.NEO4J_PASSWORD));
  try {
    const { records } = await driver.executeQuery('MATCH (n) RETURN n LIMIT 1');
    if (records.length > 0) throw new Error('The database is not empty. Leave out the URL to start a fresh server.');
    const start = performance.now();
    const totals = { nodes: 0, relationships: 0 };
    for (const statement of SCHEMA) await driver.executeQuery(statement);
    for (const [sql, cypher] of STEPS) {
      for await (const rows of batchesOf(connection, sql)) {
        const { summary } = await driver.executeQuery(`UNWIND $rows AS row ${cypher}`, { rows });
        totals.nodes += summary.counters.updates().nodesCreated;
        totals.relationships += summary.counters.updates().relationshipsCreated;
      }
    }
    return { seconds: (performance.now() - start) / 1000, ...totals };
  } finally {
    await driver.close();
    connection.closeSync();
    instance.closeSync();
  }
}

async function main([source, url]) {
  if (!source) throw new Error('Usage: node bench/peers/neo4j-plain.js STORE.duckdb|FILE [URL]');
  const folder = fs.mkdtempSync(path.join(os.tmpdir(), 'tweetgraph-bench-'));
  const server = url ? { url, env: process.env } : await startServer({ heap: '2g', pageCache: '2g' });
  try {
    const store = source.endsWith('.duckdb') ? source : path.join(folder, 'source.duckdb');
    if (store !== source) await require('../..').importFiles([source], { db: store });
    console.log(JSON.stringify(await plainImport(store, server)));
  } finally {
    await server.stop?.();
    fs.rmSync(folder, { recursive: true, force: true });
  }
}

module.exports = { plainImport };
if (require.main === module) {
  main(process.argv.slice(2)).catch((error) => {
    console.error(error.message);
    process.exitCode = 1;
  });
}
