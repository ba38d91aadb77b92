const assert = require('node:assert');
const fs = require('node:fs');
const { startCluster } = require('../../scripts/spark/cluster');
const { measure, tweetgraph } = require('../measure');
const { QUESTIONS } = require('../peers/spark-sql');
const { assertSameRows } = require('../report');

/** With more, a worker of one core would still have the other cores for its compiler and its garbage collector. */
const ONE_CORE = ['-XX:ActiveProcessorCount=1', '-XX:+UseSerialGC'];

async function onCluster(workers, work) {
  const cluster = await startCluster({
    workers,
    heap: '3g',
    settings: { 'spark.executor.extraJavaOptions': ONE_CORE.join(' '), 'spark.sql.shuffle.partitions': 16 },
  });
  Object.assign(process.env, cluster.env);
  try {
    return work(cluster.url);
  } finally {
    await cluster.stop();
  }
}

module.exports = async (data, report) => {
  const { tweets, file } = data.simulated(20_000_000, 'csv');
  const name = `${tweets.toLocaleString('en')} tweets`;
  const lake = data.output('spark-lake/');
  const twin = data.output('spark-twin/');
  measure(tweetgraph('import', file, '--db', lake));
  fs.cpSync(lake, twin, { recursive: true });
  const ask = (question, ...flags) => tweetgraph(...question.split(' '), '--db', lake, '--json', ...flags);
  const embedded = measure(tweetgraph('compact', '--db', twin, '--grace', '0', '--json'));

  /** The first runs are spent on Java's compiler. */
  const raceWarm = (...commands) => {
    for (const command of commands) measure(command);
    return report.race(...commands);
  };

  const twoWorkers = await onCluster(2, (url) => {
    const merged = measure(ask('compact', '--grace', '0', '--spark', url));
    const countsOf = ({ stdout }) => JSON.parse(stdout).rows.map((row) => [row.tweets, row.users]);
    assert.deepStrictEqual(countsOf(merged), countsOf(embedded));
    report.row(`\`compact --spark\` of ${name}`, 'with DuckDB', merged, embedded);
    const results = Object.keys(QUESTIONS).map((question) => {
      const [ours, theirs] = raceWarm(ask(question, '--spark', url), data.script('spark-sql.js', url, lake, question));
      assertSameRows(question, ours, theirs);
      assert.strictEqual(ours.stdout, measure(tweetgraph(...question.split(' '), '--db', twin, '--json')).stdout);
      report.row(`\`${question} --spark\``, 'hand-written Spark SQL', ours, theirs);
      return ours;
    });
    return results[0];
  });

  const [question] = Object.keys(QUESTIONS);
  const [oneWorker] = await onCluster(1, (url) => raceWarm(ask(question, '--spark', url)));
  assert.strictEqual(oneWorker.stdout, twoWorkers.stdout);
  report.row(`\`${question}\` on two workers of one core`, 'one worker', twoWorkers, oneWorker);
};
