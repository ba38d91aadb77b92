const assert = require('node:assert');
const fs = require('node:fs');
const { writeRetweets } = require('../coordination/retweet-file');
const { measure, tweetgraph } = require('../measure');

/** The toolkit lists each pair in both directions, by the accounts' ids. Their handles are `fan` and the id. */
function pairsIn(file) {
  const lines = fs.readFileSync(file, 'utf8').trim().split('\n').slice(1);
  return new Set(
    lines.map((line) => {
      const [one, other, shared] = line.replace(/"|fan/g, '').split(',');
      return `${[one, other].sort().join()},${shared}`;
    }),
  );
}

function retweetFile(data, count) {
  const retweets = Math.round(count * data.scale);
  const file = data.output(`${retweets}-retweets.csv`);
  writeRetweets(file, retweets);
  return { file, size: retweets.toLocaleString('en') };
}

module.exports = (data, report) => {
  const { file, size } = retweetFile(data, 1_000_000);
  const ourPairs = data.output('our-pairs.csv');
  const theirPairs = data.output('toolkit-pairs.csv');
  const [tested, listed, theirs] = report.race(
    tweetgraph('coordination', 'pairs', file, '--json'),
    tweetgraph('coordination', 'pairs', file, '--alpha', '1', '-o', ourPairs),
    data.script('toolkit_pairs.py', file, data.output('toolkit.db'), theirPairs),
  );
  assert(JSON.parse(tested.stdout).rows.length > 0, 'The planted groups were not found.');
  const found = pairsIn(ourPairs);
  const expected = pairsIn(theirPairs);
  const isSame = found.size === expected.size && [...found].every((pair) => expected.has(pair));
  assert(isSame, `We list ${found.size} pairs and the toolkit ${expected.size}, and they differ.`);
  report.row(`${size} retweets to coordinated pairs`, 'Coordination Network Toolkit', tested, theirs);
  report.row(`The same with \`--alpha 1\`: ${found.size.toLocaleString('en')} pairs`, 'the same', listed, theirs);

  const large = retweetFile(data, 10_000_000);
  const many = measure(tweetgraph('coordination', 'pairs', large.file, '--json'));
  report.row(`${large.size} retweets to coordinated pairs`, size, many, tested);
};
