const assert = require('node:assert');
const fs = require('node:fs');
const { measure, shellLine, tweetgraph } = require('../measure');

const ranking = (db) => measure(tweetgraph('mentions', 'top', '--db', db, '--json')).stdout;

/** Each importer is held to one core, since DuckDB and V8 would otherwise use the other too. */
module.exports = (data, report) => {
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
  assert.strictEqual(ranking(shared), ranking(alone));
  report.row('Two importers on a core each', 'one importer on one core', two, one);
  for (const made of [...halves, shared, alone]) fs.rmSync(made, { recursive: true });
};
