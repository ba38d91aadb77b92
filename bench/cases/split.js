const assert = require('node:assert');
const fs = require('node:fs');
const { measure, tweetgraph } = require('../measure');
const { assertSameRows } = require('../report');

const rowsOf = ({ stdout }) => JSON.parse(stdout).rows;
const sumOf = (result, column) => rowsOf(result).reduce((sum, row) => sum + row[column], 0);

/** Each question, and a column whose sum a split must leave as it is. */
const QUESTIONS = {
  summary: 'tweets',
  sentiment: 'tweets',
  'mentions stats': 'mentions',
  'mentions top': null,
  'hashtags top': null,
};

module.exports = (data, report) => {
  for (const layout of data.layouts) {
    const { file, name } = data.realShaped(layout, 1_000_000);
    const store = data.output('split.duckdb');
    fs.rmSync(store, { force: true });
    measure(tweetgraph('import', file, '--db', store));
    const ask = (line) => tweetgraph(...line.split(' '), '--db', store, '--json');

    for (const [question, column] of Object.entries(QUESTIONS)) {
      const [split, whole] = report.race(ask(`${question} --split day`), ask(question));
      if (column) assert.strictEqual(sumOf(split, column), sumOf(whole, column));
      const days = new Set(rowsOf(split).map(({ part }) => part)).size;
      report.row(`\`${question} --split day\` of ${name}, ${days} days`, 'the same, unsplit', split, whole);
    }

    const [{ first, last }] = rowsOf(measure(ask('summary')));
    const middle = new Date((Date.parse(first) + Date.parse(last)) / 2).toISOString();
    for (const items of ['hashtags', 'words']) {
      const [ours, theirs] = report.race(
        ask(`compare --by ${items} --split-at ${middle}`),
        data.script('bare-compare.js', store, items, middle),
      );
      if (items === 'hashtags') assertSameRows('compare', ours, theirs);
      report.row(`\`compare --by ${items}\` of ${name}`, 'hand-written SQL', ours, theirs);
    }
  }
};
