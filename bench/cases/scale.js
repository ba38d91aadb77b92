const assert = require('node:assert');
const { tweetgraph } = require('../measure');
const { QUESTIONS } = require('../peers/bare-sql');

module.exports = (data, report) => {
  const large = data.stored(10_000_000);
  const small = data.stored(1_000_000);
  assert.strictEqual(JSON.parse(large.imported.stdout).rows[0].kept, large.tweets);
  const [work, beside] = [large, small].map(({ tweets }) => tweets.toLocaleString('en'));
  report.row(`\`import\` of ${work}`, beside, large.imported, small.imported);
  for (const question of Object.keys(QUESTIONS)) {
    const results = report.race(
      ...[large, small].map(({ store }) => tweetgraph(...question.split(' '), '--db', store, '--json')),
    );
    report.row(`\`${question}\` of ${work}`, beside, ...results);
  }
};
