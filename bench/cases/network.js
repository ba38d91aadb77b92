const assert = require('node:assert');
const fs = require('node:fs');
const { measure, tweetgraph } = require('../measure');
const { assertSameRows } = require('../report');

const MOST_MODULARITY_LOST = 0.002;

/** The stored million's mention network, as `source target weight` lines. */
function writeEdges(store, file) {
  const [, ...lines] = measure(tweetgraph('export', 'mentions', '--db', store))
    .stdout.trim()
    .split('\n');
  const edges = lines.map((line) => line.split(',', 3));
  fs.writeFileSync(file, edges.map((edge) => `${edge.join(' ')}\n`).join(''));
  return edges;
}

function pagerank(data, report, store, file, edges) {
  const [ours, igraph, networkx] = report.race(
    tweetgraph('mentions', 'top', '--by', 'pagerank', '--db', store, '--json'),
    ...['igraph', 'networkx'].map((library) => data.script('pagerank.py', library, file)),
  );
  for (const [name, theirs] of Object.entries({ igraph, NetworkX: networkx })) {
    assertSameRows('PageRank', ours, theirs);
    report.row(`PageRank of ${edges.length.toLocaleString('en')} edges`, name, ours, theirs);
  }
}

/** Each side times its kernel itself, and prints the seconds with its result. */
function kernels(data, report, file) {
  const found = data.output('found.json');
  const race = (kernel, ...peers) =>
    report.raceSelfTimed(
      data.script('our-kernels.js', kernel, file, found),
      ...peers.map((peer) => data.script('kernels.py', peer, file, found)),
    );

  const [leiden, igraph, plm] = race('leiden', 'leiden', 'plm');
  const { modularity } = JSON.parse(measure(data.script('kernels.py', 'score', file, found)).stdout);
  for (const [name, theirs] of Object.entries({ "igraph's Leiden": igraph, "NetworKit's PLM": plm })) {
    assert(modularity > theirs.modularity - MOST_MODULARITY_LOST, `Our modularity is ${modularity}, below ${name}.`);
    const work = `Leiden, kernel alone, modularity ${modularity.toFixed(4)}`;
    report.row(work, `${name}, ${theirs.modularity.toFixed(4)}`, leiden, theirs);
  }

  const [ours, theirs] = race('betweenness', 'betweenness');
  assert.strictEqual(ours.user, theirs.user);
  assert(Math.abs(ours.share / theirs.share - 1) < 1e-9, 'The highest betweenness differs.');
  report.row('Betweenness from the same 1,000 sources, kernel alone', 'igraph', ours, theirs);
}

/** Questions about the author in the middle of the list, and about the account that it mentions first. */
function oneAccount(report, store, edges) {
  const [author, mentioned] = edges[edges.length >> 1];
  const [farAuthor] = edges.find(([source, target]) => target === mentioned && source !== author) ?? [mentioned];
  const ask = (...args) => tweetgraph('mentions', ...args, '--db', store, '--json');
  const [top, ego, path] = report.race(
    ask('top'),
    ask('ego', '--of', author),
    ask('path', '--from', author, '--to', farAuthor, '--undirected'),
  );
  const rowsOf = ({ stdout }) => JSON.parse(stdout).rows;
  const own = edges.filter(([source, target]) => source === author || target === author);
  const reached = new Set(own.flatMap(([source, target]) => [source, target]));
  const within = edges.filter(([source, target]) => reached.has(source) && reached.has(target));
  assert.strictEqual(rowsOf(ego).length, within.length);
  assert.strictEqual(rowsOf(path).length, reached.has(farAuthor) ? 1 : 2);
  for (const [name, ours] of Object.entries({ ego, path })) {
    report.row(`\`mentions ${name}\``, '`mentions top`', ours, top);
  }
}

module.exports = (data, report) => {
  const { store } = data.stored(1_000_000);
  const file = data.output('edges.txt');
  const edges = writeEdges(store, file);
  oneAccount(report, store, edges);
  pagerank(data, report, store, file, edges);
  kernels(data, report, file);
};
