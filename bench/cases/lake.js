const assert = require('node:assert');
const fs = require('node:fs');
const { measure, shellLine, tweetgraph } = require('../measure');

const QUESTIONS = ['mentions top', 'hashtags top', 'activity'];

const ask = (question, db) => tweetgraph(...question.split(' '), '--db', db, '--json');

function besideFile(data, report) {
  const { tweets, file } = data.simulated(20_000_000, 'csv');
  const name = `${tweets.toLocaleString('en')} tweets`;
  const lake = data.output('lake/');
  const store = data.output('beside-lake.duckdb');
  const importAfresh = (db) => {
    fs.rmSync(db, { recursive: true, force: true });
    return measure(tweetgraph('import', file, '--db', db, '--json'));
  };
  const [intoLake, intoFile] = report.raceWith(importAfresh, [lake, store]);
  assert.strictEqual(intoLake.stdout, intoFile.stdout);
  report.row(`\`import\` of ${name} into a lake`, 'into a DuckDB file', intoLake, intoFile);

  const compare = (question, where) => {
    const [ours, theirs] = report.race(ask(question, lake), ask(question, store));
    assert.strictEqual(ours.stdout, theirs.stdout);
    report.row(`\`${question}\` ${where}`, 'the DuckDB file', ours, theirs);
  };
  compare(QUESTIONS[0], 'before `compact`');
  report.row('`compact`', 'that `import`', measure(tweetgraph('compact', '--db', lake, '--grace', '0')), intoLake);
  for (const question of QUESTIONS) compare(question, 'on the compacted lake');
  for (const db of [lake, store]) fs.rmSync(db, { recursive: true });
}

/** Each importer is held to one core, since DuckDB and V8 would otherwise use the other too. */
function twoImporters(data, report) {
  const halves = [1, 2].map((seed) => {
    const file = data.output(`half-${seed}.csv`);
    measure(tweetgraph('generate', '-n', Math.round(10_000_000 * data.scale), '--seed', seed, '-o', file));
    return file;
  });
  const shared = data.output('shared/');
  const alone = data.output('alone/');
  const importer = (core, files, db) =>
    shellLine(['taskset', '-c', core, ...tweetgraph('import', ...files, '--db', db)]);
  const lines = {
    [shared]: `${importer(0, [halves[0]], shared)} & ${importer(1, [halves[1]], shared)} && wait $!`,
    [alone]: importer(0, halves, alone),
  };
  const importAfresh = (db) => {
    fs.rmSync(db, { recursive: true, force: true });
    return measure(['sh', '-c', lines[db]], { TWEETGRAPH_THREADS: '1' });
  };
  const [two, one] = report.raceWith(importAfresh, [shared, alone]);
  assert.strictEqual(measure(ask(QUESTIONS[0], shared)).stdout, measure(ask(QUESTIONS[0], alone)).stdout);
  report.row('Two importers on a core each', 'one importer on one core', two, one);
  for (const made of [...halves, shared, alone]) fs.rmSync(made, { recursive: true });
}

module.exports = (data, report) => {
  besideFile(data, report);
  twoImporters(data, report);
};
