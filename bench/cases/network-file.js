const fs = require('node:fs');
const { unsafeUniformIntDistribution, xoroshiro128plus } = require('pure-rand');
const { tweetgraph } = require('../measure');
const { assertSameRows } = require('../report');

const EDGES = 1_000_000;
const EDGES_PER_ACCOUNT = 5;

/** Simulated edges in no order, between accounts with ten-digit ids. A few accounts receive most of them. */
function writeEdges(file, count) {
  const random = xoroshiro128plus(1);
  const upTo = (most) => unsafeUniformIntDistribution(0, most, random);
  const accounts = Math.ceil(count / EDGES_PER_ACCOUNT);
  const idOf = (account) => 1_000_000_000 + account * 7919;
  const lines = Array.from({ length: count }, () => {
    const source = upTo(accounts);
    const target = upTo(upTo(upTo(accounts)));
    return `${idOf(source)} ${idOf(target)} ${1 + upTo(upTo(9))}\n`;
  });
  fs.writeFileSync(file, lines.join(''));
}

module.exports = (data, report) => {
  const count = Math.round(EDGES * data.scale);
  const file = data.output('simulated.edgelist');
  writeEdges(file, count);
  // We also find the components and the mutual pairs, where NetworkX only loads.
  const [ours, theirs] = report.race(
    tweetgraph('mentions', 'stats', file, '--self-loops', '--json'),
    data.script('read_edges.py', file),
  );
  assertSameRows('Loading edges', ours, theirs);
  report.row(`Loading a list of ${count.toLocaleString('en')} edges`, "NetworkX's read_edgelist", ours, theirs);
};
