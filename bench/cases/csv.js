const assert = require('node:assert');
const { assertSamePairs } = require('../edge-files');
const { measure, tweetgraph } = require('../measure');

function edgeList(data, report, file, size) {
  const [ourEdges, pandasEdges, sqlEdges] = ['ours', 'pandas', 'sql'].map((name) => data.output(`${name}.csv`));
  const [ours, pandas, sql] = report.race(
    tweetgraph('export', 'mentions', file, '-o', ourEdges),
    data.script('pandas_edges.py', file, pandasEdges),
    data.script('duckdb-csv.js', 'edges', file, sqlEdges),
  );
  // The peers take every handle in the text, and know nothing of quotes.
  const everyLink = ['--self-loops', '--kinds', 'retweet,reply,quote,mention,relayed'];
  measure(tweetgraph('export', 'mentions', file, ...everyLink, '-o', ourEdges));
  for (const theirs of [pandasEdges, sqlEdges]) assertSamePairs(ourEdges, theirs, 'quote');
  report.row(`${size} tweets in CSV to an edge list`, 'pandas', ours, pandas);
  report.row('The same', "DuckDB's SQL", ours, sql);
}

function importing(data, report, file, size) {
  const store = data.output('ours.duckdb');
  const [ours, sql] = report.race(
    ['sh', '-c', 'rm -f "$0" && exec "$@"', store, ...tweetgraph('import', file, '--db', store, '--json')],
    data.script('duckdb-csv.js', 'import', file, data.output('sql.duckdb')),
  );
  assert.strictEqual(JSON.parse(ours.stdout).rows[0].kept, Number(sql.stdout));
  report.row(`\`import\` of ${size} tweets in CSV`, 'hand-written SQL', ours, sql);
}

module.exports = (data, report) => {
  const { file, tweets } = data.simulated(1_000_000, 'csv');
  edgeList(data, report, file, tweets.toLocaleString('en'));
  importing(data, report, file, tweets.toLocaleString('en'));
};
