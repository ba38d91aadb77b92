const assert = require('node:assert');
const fs = require('node:fs');
const { measure, tweetgraph } = require('../measure');

const QUESTIONS = ['mentions top', 'hashtags top', 'activity'];

const ask = (question, db) => tweetgraph(...question.split(' '), '--db', db, '--json');

module.exports = (data, report) => {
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
  // The lake stays, for the case `spark`.
  fs.rmSync(store);
};
