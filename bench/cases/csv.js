const assert = require('node:assert');
const { assertNearlySamePairs } = require('../edge-files');
const { measure, tweetgraph } = require('../measure');
const { assertSameRows } = require('../report');

/** The peers' regular expression also takes words that are no hashtags, such as one that was cut off. */
const MOST_HASHTAG_DIFFERENCE = 0.01;

function edgeList(data, report, { file, columns, name }) {
  const [ourEdges, pandasEdges, sqlEdges] = ['ours', 'pandas', 'sql'].map((side) => data.output(`${side}.csv`));
  const [ours, pandas, sql] = report.race(
    tweetgraph('export', 'mentions', file, '-o', ourEdges),
    data.script('pandas_csv.py', 'edges', file, ...columns, pandasEdges),
    data.script('duckdb-csv.js', 'edges', file, ...columns, sqlEdges),
  );
  // The peers take every handle in the text.
  const everyLink = ['--self-loops', '--kinds', 'retweet,reply,quote,mention,relayed'];
  measure(tweetgraph('export', 'mentions', file, ...everyLink, '-o', ourEdges));
  for (const theirs of [pandasEdges, sqlEdges]) assertNearlySamePairs(ourEdges, theirs);
  report.row(`${name} to an edge list`, 'pandas', ours, pandas);
  report.row('The same', "DuckDB's SQL", ours, sql);
}

function hashtags(data, report, { file, columns, name }) {
  const [ours, pandas, sql] = report.race(
    tweetgraph('hashtags', 'top', file, '--json'),
    data.script('pandas_csv.py', 'hashtags', file, ...columns),
    data.script('duckdb-csv.js', 'hashtags', file, ...columns),
  );
  const { rows } = JSON.parse(ours.stdout);
  for (const theirs of [pandas, sql]) {
    for (const [place, expected] of JSON.parse(theirs.stdout).entries()) {
      assert.strictEqual(rows[place].hashtag, expected.hashtag);
      for (const count of ['tweets', 'users']) {
        const difference = Math.abs(rows[place][count] / expected[count] - 1);
        assert(difference <= MOST_HASHTAG_DIFFERENCE, `The ${count} of #${expected.hashtag} differ by ${difference}.`);
      }
    }
  }
  report.row(`\`hashtags top\` of ${name}`, 'pandas', ours, pandas);
  report.row('The same', "DuckDB's SQL", ours, sql);
}

function importing(data, report, { file, columns, name }) {
  const store = data.output('ours.duckdb');
  const [ours, sql] = report.race(
    ['sh', '-c', 'rm -f "$0" && exec "$@"', store, ...tweetgraph('import', file, '--db', store, '--json')],
    data.script('duckdb-csv.js', 'import', file, ...columns, data.output('sql.duckdb')),
  );
  assertSameRows('import', ours, sql);
  report.row(`\`import\` of ${name}`, "DuckDB's SQL", ours, sql);
}

module.exports = (data, report) => {
  for (const work of [edgeList, hashtags, importing]) {
    for (const layout of data.layouts) work(data, report, data.realShaped(layout, 1_000_000));
  }
};
