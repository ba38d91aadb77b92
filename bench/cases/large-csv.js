const assert = require('node:assert');
const fs = require('node:fs');
const { measure, tweetgraph } = require('../measure');

/** Our rules leave out the few words after an `@` that are no handles. */
const MOST_PAIRS_LEFT_OUT = 0.01;

function edgeList(data, { file, columns }) {
  const edges = data.output('edges.csv');
  const everyLink = ['--self-loops', '--kinds', 'retweet,reply,quote,mention,relayed'];
  const ours = measure(tweetgraph('export', 'mentions', file, ...everyLink, '-o', edges, '--json'));
  const [{ Count: pairs }] = JSON.parse(measure(data.script('duckdb-csv.js', 'edges', file, ...columns, edges)).stdout);
  const share = JSON.parse(ours.stdout).rows[0].edges / pairs;
  assert(Math.abs(share - 1) <= MOST_PAIRS_LEFT_OUT, `We have ${share} of the SQL's pairs.`);
  return ours;
}

/** Each run starts from a fresh copy, whose making is not timed. */
function addition(data, report, layout) {
  const large = data.realShaped(layout, 10_000_000);
  const small = data.realShaped(layout, 10_000);
  const [full, copy] = ['full', 'copy'].map((name) => data.output(`${name}.duckdb`));
  fs.rmSync(full, { force: true });
  const imported = measure(tweetgraph('import', large.file, '--db', full));
  const add = (start) => {
    fs.rmSync(copy, { force: true });
    if (start) fs.copyFileSync(start, copy);
    // The import waits for the disk, and must not wait for the copy too.
    if (start) measure(['sync', copy]);
    return measure(tweetgraph('import', small.file, '--db', copy, '--json'));
  };
  const [toEmpty, toFull] = report.raceWith(add, [undefined, full]);
  const count = (store) => JSON.parse(measure(tweetgraph('summary', '--db', store, '--json')).stdout).rows[0].tweets;
  const { kept } = JSON.parse(toFull.stdout).rows[0];
  assert.strictEqual(count(copy), count(full) + kept);
  assert(kept > 0.99 * JSON.parse(toEmpty.stdout).rows[0].kept, 'The added tweets are not new.');
  report.row(`\`import\` of ${large.name}`, `of ${small.tweets.toLocaleString('en')}`, imported, toEmpty);
  report.row(`Adding ${small.name} to that store`, 'to an empty store', toFull, toEmpty);
}

module.exports = (data, report) => {
  for (const layout of data.layouts) {
    addition(data, report, layout);
    const [small, large] = [3_000_000, 30_000_000].map((count) => data.realShaped(layout, count));
    report.row(`${large.name} to an edge list`, small.name, edgeList(data, large), edgeList(data, small));
  }
};
