const { tweetgraph } = require('../measure');

module.exports = (data, report) => {
  const { store } = data.stored(1_000_000);
  const [view, exported] = report.race(
    tweetgraph('view', '--db', store, '-o', data.output('page.html'), '--no-open'),
    tweetgraph('export', 'mentions', '--db', store, '-o', data.output('edges.csv')),
  );
  report.row('`view`', '`export mentions`', view, exported);
};
