const assert = require('node:assert');
const neo4j = require('neo4j-driver');
const { startServer } = require('../../scripts/neo4j/server');
const { measure, tweetgraph } = require('../measure');

const SIZE =
  'RETURN COUNT { (:Tweet) } AS tweets, COUNT { (:Hashtag) } AS hashtags, COUNT { ()-[]->() } AS relationships';

async function onFreshServer(work) {
  const server = await startServer({ heap: '2g', pageCache: '2g' });
  const driver = neo4j.driver(server.url, neo4j.auth.basic(server.env.NEO4J_USERNAME, server.env.NEO4J_PASSWORD));
  try {
    const measured = work(server);
    return { ...measured, size: String((await driver.executeQuery(SIZE)).records[0].map((count) => count)) };
  } finally {
    await driver.close();
    await server.stop();
  }
}

module.exports = async (data, report) => {
  const { store, tweets } = data.stored(1_000_000);
  const top = (db, env) => measure(tweetgraph('mentions', 'top', '--db', db, '--json'), env);
  const ours = await onFreshServer(({ url, env }) => ({
    ...measure(tweetgraph('import', store, '--db', url), env),
    top: top(url, env),
  }));
  const theirs = await onFreshServer(({ url, env }) => measure(data.script('neo4j-plain.js', store, url), env));
  assert.strictEqual(ours.size, theirs.size);
  report.row(`${tweets.toLocaleString('en')} tweets into Neo4j`, 'plain `UNWIND … CREATE`', ours, theirs);

  const embedded = top(store);
  assert.strictEqual(ours.top.stdout, embedded.stdout);
  report.row('`mentions top` on Neo4j', 'the embedded store', ours.top, embedded);
};
