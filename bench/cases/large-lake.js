const assert = require('node:assert');
const fs = require('node:fs');
const { measure, shellLine, tweetgraph } = require('../measure');
const { assertSameRows } = require('../report');

const gigabytesOf = (folder) => (Number.parseInt(measure(['du', '-sk', folder]).stdout, 10) * 1024) / 1e9;

/** The tweets are piped from the generator, so the import's time and memory include the generator's. */
module.exports = (data, report) => {
  const tweets = Math.round(100_000_000 * data.scale);
  const lake = data.output('large-lake/');
  const run = (...args) => measure(tweetgraph(...args, '--db', lake, '--json'));
  const generate = shellLine(tweetgraph('generate', '-n', tweets, '--format', 'csv'));
  const imported = measure([
    'sh',
    '-c',
    `${generate} | ${shellLine(tweetgraph('import', '-', '--db', lake, '--json'))}`,
  ]);
  assert.strictEqual(JSON.parse(imported.stdout).rows[0].kept, tweets);
  const ofPart = gigabytesOf(lake);

  const compacted = run('compact', '--grace', '0');
  assert.strictEqual(JSON.parse(compacted.stdout).rows[0].tweets, tweets);
  const sizes = [ofPart, gigabytesOf(lake)].map((size) => `${size.toPrecision(2)} GB`);
  report.row(
    `\`generate\` piped into \`import\`: ${tweets.toLocaleString('en')} tweets, ${sizes[0]}`,
    `\`compact\`, to ${sizes[1]}`,
    imported,
    compacted,
  );
  for (const question of ['mentions top', 'hashtags top']) {
    const ours = run(...question.split(' '));
    const theirs = measure(data.script('bare-sql.js', lake, question));
    assertSameRows(question, ours, theirs);
    report.row(`\`${question}\` on that lake`, 'hand-written SQL', ours, theirs);
  }
  fs.rmSync(lake, { recursive: true });
};
