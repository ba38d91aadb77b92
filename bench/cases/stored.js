const assert = require('node:assert');
const fs = require('node:fs');
const { measure, tweetgraph } = require('../measure');
const { assertSameRows } = require('../report');

function questions(data, report, { file, name }) {
  const store = data.output('million.duckdb');
  fs.rmSync(store, { force: true });
  measure(tweetgraph('import', file, '--db', store));
  const ask = (...args) => tweetgraph(...args, '--db', store, '--json');
  const [cooccur, sql] = report.race(ask('hashtags', 'cooccur'), data.script('bare-sql.js', store, 'hashtags cooccur'));
  assertSameRows('hashtags cooccur', cooccur, sql);
  report.row(`\`hashtags cooccur\` of ${name}`, 'hand-written SQL', cooccur, sql);

  const { user, ...degrees } = JSON.parse(measure(ask('mentions', 'top')).stdout).rows.at(-1);
  const first = measure(ask('mentions', 'profile', '--of', user));
  const [again, top] = report.race(ask('mentions', 'profile', '--of', user), ask('mentions', 'top'));
  assert.strictEqual(again.stdout, first.stdout);
  assertSameRows('mentions profile', again, { stdout: JSON.stringify([degrees]) });
  report.row(`\`mentions profile\` of ${name}, the first time`, '`mentions top`', first, top);
  report.row('The same, asked again', '`mentions top`', again, top);
}

module.exports = (data, report) => {
  for (const layout of data.layouts) questions(data, report, data.realShaped(layout, 1_000_000));
};
