// Jest's global set-up. One Neo4j server and one Spark cluster are lent to the suites: a suite connects, is told the
// address, and hangs up when it is done. Neither starts until it is asked for.
const { once } = require('node:events');
const net = require('node:net');

/** Tests are short, so the quick compiler alone serves them best. */
const QUICK_START = ['-XX:TieredStopAtLevel=1'];

/** On a few rows, Spark takes longer to generate code and to schedule tasks than to do the work. */
const SMALL_DATA = {
  'spark.sql.shuffle.partitions': 2,
  'spark.sql.codegen.wholeStage': false,
  'spark.sql.codegen.factoryMode': 'NO_CODEGEN',
  'spark.sql.adaptive.enabled': false,
  'spark.sql.ui.explainMode': 'simple',
  'spark.sql.files.minPartitionNum': 1,
  'spark.locality.wait': 0,
  'spark.shuffle.io.maxRetries': 0,
  'spark.connect.progress.reportInterval': '500ms',
};

const startNeo4j = () => require('../../scripts/neo4j/server').startServer({ javaOptions: QUICK_START });
const startSpark = () =>
  require('../../scripts/spark/cluster').startCluster({
    javaOptions: [...QUICK_START, '-XX:+UseSerialGC'],
    settings: SMALL_DATA,
  });

/** Puts the lender's port in an environment variable, and gives a function that stops it and its server. */
async function lend(variable, start, { oneAtATime }) {
  // A lender that is running already saves a start for each run.
  if (process.env[variable]) return () => undefined;
  let starting;
  let turn = Promise.resolve();
  const lender = net.createServer((suite) => {
    const returned = new Promise((resolve) => suite.on('close', resolve));
    suite.on('error', () => undefined).resume();
    turn = turn.then(async () => {
      starting ??= start();
      const { url, env, folder, failure } = await starting.catch((error) => ({ failure: error.message }));
      suite.write(`${JSON.stringify({ url, env, folder, failure })}\n`);
      if (oneAtATime) await returned;
    });
  });
  await once(lender.listen(0, '127.0.0.1').unref(), 'listening');
  process.env[variable] = String(lender.address().port);
  return async () => {
    lender.close();
    delete process.env[variable];
    await (await starting?.catch(() => undefined))?.stop();
  };
}

module.exports = async () => {
  const stops = [
    // Community edition has one database.
    await lend('TWEETGRAPH_TEST_NEO4J', startNeo4j, { oneAtATime: true }),
    await lend('TWEETGRAPH_TEST_SPARK', startSpark, { oneAtATime: false }),
  ];
  globalThis.stopLending = () => Promise.all(stops.map((stop) => stop()));
};
