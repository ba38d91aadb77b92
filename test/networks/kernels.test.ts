import fc from 'fast-check';
import { DirectedGraph, UndirectedGraph } from 'graphology';
import louvain from 'graphology-communities-louvain';
import { betweenness as libraryBetweenness, pagerank as libraryPagerank } from 'graphology-metrics/centrality';
import { modularity } from 'graphology-metrics/graph';
import { betweenness } from '../../src/networks/betweenness';
import { communities } from '../../src/networks/communities';
import { solvePagerank } from '../../src/networks/kernels/gauss-seidel';
import { louvainPartition } from '../../src/networks/kernels/louvain';
import { IndexedNetwork } from '../../src/networks/network';
import { PAGERANK_DEFAULTS } from '../../src/networks/pagerank';
import { seededRandom } from '../../src/networks/random';
import { thin } from '../../src/networks/thin';

const name = fc.nat(14).map((node) => `n${node}`);
const edgeLists = fc.uniqueArray(fc.record({ source: name, target: name, weight: fc.integer({ min: 1, max: 9 }) }), {
  minLength: 1,
  maxLength: 50,
  size: 'max',
  selector: ({ source, target }) => `${source} ${target}`,
});

function graphOf(edges) {
  const graph = new DirectedGraph();
  for (const { source, target, weight } of edges) graph.mergeEdge(source, target, { weight });
  return graph;
}

test('the PageRank kernel equals graphology-metrics, loops and dead ends included', () => {
  fc.assert(
    fc.property(edgeLists, (edges) => {
      const network = new IndexedNetwork(edges);
      const expected = libraryPagerank(graphOf(edges), {
        getEdgeWeight: 'weight',
        tolerance: 1e-13,
        maxIterations: 1000,
      });
      solvePagerank(network, PAGERANK_DEFAULTS).forEach((rank, node) =>
        expect(rank).toBeCloseTo(expected[network.names[node]], 8),
      );
    }),
  );
});

test('exact betweenness equals graphology-metrics', () => {
  fc.assert(
    fc.property(edgeLists, (edges) => {
      const network = new IndexedNetwork(edges);
      fc.pre(network.order > 2);
      const expected = libraryBetweenness(graphOf(edges), { getEdgeWeight: null });
      betweenness(network).scores.forEach((score, node) =>
        expect(score).toBeCloseTo(expected[network.names[node]], 10),
      );
    }),
  );
});

/** Twelve groups of 150, with a share of the edges running between groups, and low numbers as hubs. */
function planted(mixing) {
  const random = seededRandom();
  const member = (group) => `g${group}m${Math.floor(random() ** 2 * 150)}`;
  const anyGroup = () => Math.floor(random() * 12);
  const edges = new Map();
  while (edges.size < 12_000) {
    const group = anyGroup();
    const [source, target] = [member(group), member(random() < mixing ? anyGroup() : group)];
    edges.set(`${source} ${target}`, { source, target, weight: 1 + Math.floor(random() * 3) });
  }
  return [...edges.values()];
}

test.each([0.1, 0.4, 0.7])(
  "at a mixing of %f, the Louvain kernel's modularity is as high as the library's",
  (mixing) => {
    const edges = planted(mixing);
    const network = new IndexedNetwork(edges);
    const graph = new UndirectedGraph();
    for (const { source, target, weight } of edges)
      graph.updateEdge(source, target, (known) => ({ weight: (known.weight ?? 0) + weight }));
    const [ours, theirs] = [louvainPartition(network, seededRandom()), louvain(graph, { rng: seededRandom() })];
    const quality = (getNodeCommunity) => modularity(graph, { getNodeCommunity });
    expect(quality((node) => ours[network.numberOf(node)])).toBeGreaterThan(quality((node) => theirs[node]) - 0.01);
  },
);

test('a large network gives back its planted groups', () => {
  const network = new IndexedNetwork(planted(0.05));
  const found = communities(network);
  const pairings = new Set(network.names.map((node, i) => `${node.split('m')[0]} ${found[i]}`));
  expect(network.isLarge).toBe(true);
  expect(new Set(found).size).toBe(12);
  expect(pairings.size).toBeLessThan(12 + network.order / 200);
});

test('sampled betweenness says so, and finds the same leaders', () => {
  const network = new IndexedNetwork(planted(0.1));
  const leaders = ({ scores }, count) => [...scores.keys()].sort((a, b) => scores[b] - scores[a]).slice(0, count);
  const [exact, sampled] = [betweenness(network), betweenness(network, { exactWork: 0, samples: 600 })];
  expect([exact.sample, sampled.sample.size]).toEqual([undefined, 600]);
  expect(leaders(sampled, 20)).toEqual(expect.arrayContaining(leaders(exact, 5)));
});

test('thinning to the top never keeps more nodes than asked for', () => {
  fc.assert(
    fc.property(edgeLists, fc.integer({ min: 1, max: 16 }), (edges, top) => {
      expect(new IndexedNetwork(thin(edges, { top })).order).toBeLessThanOrEqual(top);
    }),
  );
});
