const { tweetgraph } = require('../measure');

module.exports = (_data, report) => {
  const [root, command, bare] = report.race(tweetgraph('--help'), tweetgraph('mentions', 'top', '--help'), [
    process.execPath,
    '-e',
    '0',
  ]);
  report.row('`--help`', '`node -e 0`', root, bare);
  report.row('`mentions top --help`', '`node -e 0`', command, bare);
};
