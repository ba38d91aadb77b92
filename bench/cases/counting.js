const { tweetgraph } = require('../measure');
const { QUESTIONS } = require('../peers/bare-sql');
const { assertSameRows } = require('../report');

module.exports = (data, report) => {
  const { store } = data.stored(1_000_000);
  for (const question of Object.keys(QUESTIONS)) {
    const [ours, theirs] = report.race(
      tweetgraph(...question.split(' '), '--db', store, '--json'),
      data.script('bare-sql.js', store, question),
    );
    assertSameRows(question, ours, theirs);
    report.row(`\`${question}\``, 'hand-written SQL', ours, theirs);
  }
};
