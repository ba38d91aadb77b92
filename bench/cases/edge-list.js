const assert = require('node:assert');
const fs = require('node:fs');
const { tweetgraph } = require('../measure');

const pairsIn = (file) =>
  new Set(
    fs
      .readFileSync(file, 'utf8')
      .toLowerCase()
      .match(/^[^,\n]+,[^,\n]+/gm),
  );

module.exports = (data, report) => {
  const { file, tweets } = data.simulated(200_000, 'jsonl');
  const ourEdges = data.output('ours.csv');
  const theirEdges = data.output('twarc.csv');
  // twarc-network keeps loops, and the handles inside retweets.
  const [ours, theirs] = report.race(
    tweetgraph(
      'export',
      'mentions',
      file,
      '--self-loops',
      '--kinds',
      'retweet,reply,quote,mention,relayed',
      '-o',
      ourEdges,
    ),
    [
      data.peer('twarc2'),
      '--log',
      data.output('twarc.log'),
      '--bearer-token',
      'unused',
      'network',
      '--format',
      'csv',
      file,
      theirEdges,
    ],
  );
  const found = pairsIn(ourEdges);
  const expected = pairsIn(theirEdges).add('source,target');
  const odd =
    [...found].filter((pair) => !expected.has(pair)).length + [...expected].filter((pair) => !found.has(pair)).length;
  assert(odd === 0, `The edge lists differ in ${odd} of ${expected.size} pairs.`);
  report.row(`${tweets.toLocaleString('en')} raw v2 tweets to an edge list`, 'twarc-network', ours, theirs);
};
