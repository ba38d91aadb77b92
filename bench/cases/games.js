const fs = require('node:fs');
const { measure, tweetgraph } = require('../measure');
const { assertSameRows } = require('../report');

const QUESTIONS = ['games buzz', 'games finish', 'teams buzz', 'hashtags top --unofficial --during-games'];

module.exports = (data, report) => {
  const { file, store } = data.stored(984_001, 'sql');
  const parquet = `${file}.parquet`;
  if (!fs.existsSync(parquet)) measure(data.script('dump_to_parquet.py', file, parquet));
  for (const question of QUESTIONS) {
    const [ours, theirs] = report.race(
      tweetgraph(...question.split(' '), '--db', store, '--json'),
      data.script('spark_games.py', parquet, question),
    );
    assertSameRows(question, ours, theirs);
    // Spark's memory is in a Java process, which is not measured.
    report.row(`\`${question}\` on the dump`, 'PySpark', ours, { ...theirs, megabytes: undefined });
  }
};
