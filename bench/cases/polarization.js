const assert = require('node:assert');
const fs = require('node:fs');
const path = require('node:path');
const { measure, tweetgraph } = require('../measure');

/** The default of `mentions polarization`. */
const REWIRINGS = 20;

/** Conover et al.'s retweets where the corpus is at hand, and else simulated tweets. */
function inputOf(data) {
  const published = path.join(process.env.TWEETGRAPH_CORPUS ?? '', 'networks/conover-retweet.edges.gz');
  if (fs.existsSync(published)) return { file: published, name: "Conover et al.'s retweets" };
  const { file, tweets } = data.simulated(100_000, 'csv');
  return { file, name: `the network of ${tweets.toLocaleString('en')} simulated tweets` };
}

module.exports = (data, report) => {
  const { file, name } = inputOf(data);
  const edges = data.output('polarization-edges.csv');
  measure(tweetgraph('export', 'mentions', file, '-o', edges));
  const [ours, theirs] = report.race(
    tweetgraph('mentions', 'polarization', edges, '--json'),
    data.script('polarization.py', edges, REWIRINGS),
  );
  const ourEi = JSON.parse(ours.stdout).rows.find((row) => row.measure === 'ei');
  const theirEi = JSON.parse(theirs.stdout).find((row) => row.measure === 'ei');
  assert.strictEqual(ourEi.rewirings, REWIRINGS);
  const cutRatio = (1 - ourEi.observed) / (1 - theirEi.observed);
  assert(cutRatio <= 1.15, `Our camps cut ${cutRatio.toFixed(2)} times the pairs that METIS cuts.`);
  report.row(`Polarization of ${name}, with ${REWIRINGS} rewirings`, 'igraph with METIS', ours, theirs);
};
