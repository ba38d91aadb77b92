const assert = require('node:assert');
const fs = require('node:fs');
const { measure, tweetgraph } = require('../measure');

module.exports = (data, report) => {
  for (const layout of data.layouts) {
    const { file, name } = data.realShaped(layout, 1_000_000);
    const store = data.output('report.duckdb');
    const document = data.output('report.html');
    const afresh = (command) => {
      fs.rmSync(store, { force: true });
      return measure(command);
    };
    const [written, imported] = report.raceWith(afresh, [
      tweetgraph('report', file, '-o', document, '--no-open'),
      tweetgraph('import', file, '--db', store, '--json'),
    ]);
    const [{ kept }] = JSON.parse(imported.stdout).rows;
    const covered = `The report covers ${kept.toLocaleString('en')} tweets`;
    assert(
      fs.readFileSync(document, 'utf8').includes(covered),
      `The report does not have the ${kept} tweets of the import.`,
    );
    report.row(`\`report\` of ${name}`, '`import`', written, imported);
  }
};
