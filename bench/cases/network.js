const assert = require('node:assert');
const fs = require('node:fs');
const { measure, tweetgraph } = require('../measure');
const { assertSameRows } = require('../report');

const MOST_MODULARITY_LOST = 0.02;

module.exports = (data, report) => {
  const { store } = data.stored(1_000_000);
  const edges = data.output('edges.txt');
  const nodes = data.output('nodes.csv');
  const lines = measure(tweetgraph('export', 'mentions', '--db', store, '--nodes', nodes))
    .stdout.trim()
    .split('\n');
  fs.writeFileSync(
    edges,
    lines
      .slice(1)
      .map((line) => `${line.split(',', 3).join(' ')}\n`)
      .join(''),
  );
  const race = (question, wanted) =>
    report.race(
      tweetgraph(...question.split(' '), '--db', store, '--json'),
      ...['igraph', 'networkx'].map((library) => data.script('measure_network.py', library, wanted, edges)),
    );

  const [ranks, igraphRanks, networkxRanks] = race('mentions top --by pagerank', 'pagerank');
  for (const [name, theirs] of Object.entries({ igraph: igraphRanks, NetworkX: networkxRanks })) {
    assertSameRows('PageRank', ranks, theirs);
    report.row(`PageRank of ${(lines.length - 1).toLocaleString('en')} edges`, name, ranks, theirs);
  }

  const [ours, igraph, networkx] = race('mentions communities', 'communities');
  const scored = measure(data.script('measure_network.py', 'igraph', 'modularity', edges, nodes));
  const [own, theirs] = [scored, igraph].map(({ stdout }) => JSON.parse(stdout).modularity);
  assert(own > theirs - MOST_MODULARITY_LOST, `Our modularity is ${own}, and igraph's ${theirs}.`);
  report.row(`Communities, modularity ${own.toFixed(3)}`, `igraph, ${theirs.toFixed(3)}`, ours, igraph);
  report.row('Communities', 'NetworkX', ours, networkx);
};
