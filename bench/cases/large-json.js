const assert = require('node:assert');
const fs = require('node:fs');
const { measure, tweetgraph } = require('../measure');

/** Some 20 GB of API v2 pages, and a thirtieth of that. */
const TWEETS = { large: 6_000_000, small: 200_000 };

function measureBoth(data, count) {
  const { file, tweets } = data.simulated(count, 'jsonl');
  const activity = measure(tweetgraph('activity', file, '--json'));
  const counted = JSON.parse(activity.stdout).rows.reduce((sum, row) => sum + row.tweets, 0);
  assert.strictEqual(counted, tweets);
  const edges = measure(tweetgraph('export', 'mentions', file, '-o', data.output('edges.csv'), '--json'));
  assert(JSON.parse(edges.stdout).rows[0].edges > tweets / 4, 'The edge list is too short.');
  const size = `${tweets.toLocaleString('en')} tweets, ${(fs.statSync(file).size / 1e9).toPrecision(3)} GB`;
  return { size, activity, edges };
}

module.exports = (data, report) => {
  const small = measureBoth(data, TWEETS.small);
  const large = measureBoth(data, TWEETS.large);
  report.row(`\`activity\` of ${large.size}`, small.size, large.activity, small.activity);
  report.row(`\`export mentions\` of the same`, small.size, large.edges, small.edges);
};
