import fc from 'fast-check';
import * as library from 'graphology-metrics/centrality';
import { solvePagerank } from '../../src/networks/kernels/gauss-seidel';
import { solveHits } from '../../src/networks/kernels/hits';
import { HITS_DEFAULTS } from '../../src/networks/metrics/hits';
import { measure } from '../../src/networks/metrics/measure';
import { PAGERANK_DEFAULTS } from '../../src/networks/metrics/pagerank';
import { cliJson } from '../support/cli';
import { scratchFile } from '../support/scratch';
import { edgeLists, edgesOf, graphOf, networkOf, planted } from './examples';

const TIGHT = { getEdgeWeight: 'weight', tolerance: 1e-13, maxIterations: 20_000 };

test.each([
  ['PageRank', (network) => solvePagerank(network, PAGERANK_DEFAULTS), (graph) => library.pagerank(graph, TIGHT)],
  [
    'betweenness',
    async (network) => (await measure(network, 'betweenness', {})).values,
    (graph) => library.betweenness(graph, { getEdgeWeight: null }),
  ],
  [
    'closeness',
    async (network) => (await measure(network, 'closeness', {})).values,
    (graph) => library.closeness(graph, { wassermanFaust: true }),
  ],
  ['hub', (network) => solveHits(network, HITS_DEFAULTS).hubs, (graph) => library.hits(graph, TIGHT).hubs],
  [
    'authority',
    (network) => solveHits(network, HITS_DEFAULTS).authorities,
    (graph) => library.hits(graph, TIGHT).authorities,
  ],
])('the %s kernel equals graphology-metrics, loops and dead ends included', async (_name, kernel, reference) => {
  await fc.assert(
    fc.asyncProperty(edgeLists, async (edges) => {
      const network = networkOf(edges);
      fc.pre(network.order > 2);
      const expected = reference(graphOf(edges));
      const scores = await kernel(network);
      network.keys.forEach((key, node) => expect(scores[node]).toBeCloseTo(expected[key], 7));
    }),
  );
});

test('harmonic closeness sums the inverse lengths of the paths that lead to a node', async () => {
  const { values } = await measure(networkOf(edgesOf('ab bc cd ed')), 'harmonic', {});
  expect([...values]).toEqual([0, 1, 1.5, expect.closeTo(1 + 1 + 1 / 2 + 1 / 3, 12), 0]);
});

test('with no direction, an edge counts both ways', async () => {
  const path = networkOf(edgesOf('ab2 bc3'), { isDirected: false });
  const valuesOf = async (id) => [...(await measure(path, id, {})).values];
  expect(await valuesOf('inDegree')).toEqual([1, 2, 1]);
  expect(await valuesOf('sent')).toEqual([2, 5, 3]);
  expect(await valuesOf('betweenness')).toEqual([0, 1, 0]);
  expect(await valuesOf('core')).toEqual([1, 1, 1]);
});

test.each(['betweenness', 'closeness', 'harmonic'])('sampled %s says so, and is near the exact figure', async (id) => {
  const network = networkOf(planted(0.1));
  const exact = await measure(network, id, {});
  const sampled = await measure(network, id, { exactWork: 0 });
  expect(exact.warning).toBeUndefined();
  expect(sampled.warning).toMatch(/is an estimate, sampled from 1,000 of the 1,\d\d\d users/);
  const leader = exact.values.indexOf(Math.max(...exact.values));
  expect(sampled.values[leader]).not.toBe(exact.values[leader]);
  expect(Math.abs(sampled.values[leader] / exact.values[leader] - 1)).toBeLessThan(0.15);
});

test('betweenness on several threads is that of one, to the last digit', () => {
  // On a ring with chords of 2, every node is alike, and every shortest path to a node k steps on has ceil(k / 2) edges.
  const order = 7500;
  const edges = Array.from({ length: order }, (_, i) => `${i} ${(i + 1) % order}\n${i} ${(i + 2) % order}`);
  const file = scratchFile('ring.edgelist', edges.join('\n'));
  const rowsOn = (threads) =>
    cliJson(['mentions', 'top', file, '--by', 'betweenness'], { env: { TWEETGRAPH_THREADS: threads } }).rows;
  let nodesOnPaths = 0;
  for (let k = 1; k < order; k++) nodesOnPaths += Math.ceil(k / 2) - 1;
  const rows = rowsOn('3');
  expect(rows[0].betweenness).toBeCloseTo(nodesOnPaths / ((order - 1) * (order - 2)), 9);
  expect(rows).toEqual(rowsOn('1'));
});
