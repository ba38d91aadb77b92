const assert = require('node:assert');
const fs = require('node:fs');
const path = require('node:path');
const { setTimeout: sleep } = require('node:timers/promises');
const { startCluster } = require('../../scripts/spark/cluster');
const { measure, tweetgraph } = require('../measure');
const { QUESTIONS } = require('../peers/spark-sql');
const { assertSameRows } = require('../report');

const TWEETS = 20_000_000;
/** With more, a worker of one core would still have the other cores for its compiler and its garbage collector. */
const ONE_CORE = ['-XX:ActiveProcessorCount=1', '-XX:+UseSerialGC'];
/** A worker says that it launches its executor just before it does. */
const EXECUTOR_START_MS = 3000;

/** Holds each worker's process group, and so its executor, to a core of its own. */
function pinWorkers(cluster, workers) {
  for (let core = 0; core < workers; core++) {
    const group = fs.readFileSync(path.join(cluster.folder, `worker-${core}.pid`), 'utf8');
    const processes = measure(['pgrep', '-g', group]).stdout.trim().split('\n');
    for (const id of processes) measure(['taskset', '--all-tasks', '--cpu-list', '--pid', core, id]);
  }
}

async function onCluster(workers, work) {
  const cluster = await startCluster({
    workers,
    heap: '3g',
    settings: { 'spark.executor.extraJavaOptions': ONE_CORE.join(' '), 'spark.sql.shuffle.partitions': 16 },
  });
  Object.assign(process.env, cluster.env);
  try {
    await sleep(EXECUTOR_START_MS);
    pinWorkers(cluster, workers);
    return work(cluster.url);
  } finally {
    await cluster.stop();
  }
}

function importedLake(data, count, name) {
  const { file } = data.simulated(count, 'csv');
  const lake = data.output(name);
  measure(tweetgraph('import', file, '--db', lake));
  return lake;
}

const compact = (lake, ...flags) => measure(tweetgraph('compact', '--db', lake, '--grace', '0', '--json', ...flags));

/** On a tenth of the tweets, as two cores of Spark take a minute for each million. */
function compareCompacting(data, report, url) {
  const lake = importedLake(data, TWEETS / 10, 'spark-small/');
  const twin = data.output('spark-twin/');
  fs.cpSync(lake, twin, { recursive: true });
  const embedded = compact(twin);
  const merged = compact(lake, '--spark', url);
  const countsOf = ({ stdout }) => JSON.parse(stdout).rows.map((row) => [row.tweets, row.users]);
  assert.deepStrictEqual(countsOf(merged), countsOf(embedded));
  const [[tweets]] = countsOf(merged);
  report.row(`\`compact --spark\` of ${tweets.toLocaleString('en')} tweets`, 'with DuckDB', merged, embedded);
}

module.exports = async (data, report) => {
  const lake = data.output('lake/');
  if (!fs.existsSync(lake)) compact(importedLake(data, TWEETS, 'lake/'));
  const ask = (question, ...flags) => tweetgraph(...question.split(' '), '--db', lake, '--json', ...flags);

  /** The first runs are spent on Java's compiler. */
  const raceWarm = (...commands) => {
    for (const command of commands) measure(command);
    return report.race(...commands);
  };

  const twoWorkers = await onCluster(2, (url) => {
    const results = Object.keys(QUESTIONS).map((question) => {
      const [ours, theirs] = raceWarm(ask(question, '--spark', url), data.script('spark-sql.js', url, lake, question));
      assertSameRows(question, ours, theirs);
      assert.strictEqual(ours.stdout, measure(ask(question)).stdout);
      report.row(`\`${question} --spark\``, 'hand-written Spark SQL', ours, theirs);
      return ours;
    });
    compareCompacting(data, report, url);
    return results[0];
  });

  const [question] = Object.keys(QUESTIONS);
  const [oneWorker] = await onCluster(1, (url) => raceWarm(ask(question, '--spark', url)));
  assert.strictEqual(oneWorker.stdout, twoWorkers.stdout);
  report.row(`\`${question}\` on two workers of one core`, 'one worker', twoWorkers, oneWorker);
};
