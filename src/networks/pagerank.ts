// Page, Brin, Motwani and Winograd, "The PageRank citation ranking" (1999).
import { DirectedGraph } from 'graphology';
import graphologyPagerank from 'graphology-metrics/centrality/pagerank';
import { solvePagerank } from './kernels/gauss-seidel';
import type { IndexedNetwork } from './network';

export const PAGERANK_DEFAULTS = { alpha: 0.85, totalError: 1e-10, maxIterations: 1000 };

function byGraphology({ order, sources, targets, weights }: IndexedNetwork): number[] {
  if (order === 0) return [];
  const graph = new DirectedGraph();
  for (let node = 0; node < order; node++) graph.addNode(node);
  weights.forEach((weight, edge) => graph.addEdgeWithKey(edge, sources[edge], targets[edge], { weight }));
  // The library stops at order × tolerance, which is far too early unless the tolerance shrinks with the order.
  const { alpha, totalError, maxIterations } = PAGERANK_DEFAULTS;
  const ranks = graphologyPagerank(graph, {
    alpha,
    maxIterations,
    tolerance: totalError / order,
    getEdgeWeight: 'weight',
  });
  return Array.from({ length: order }, (_unset, node) => ranks[node]);
}

/** Each node's PageRank, following edges in proportion to their weight. */
export const pagerank = (network: IndexedNetwork): ArrayLike<number> =>
  network.isLarge ? solvePagerank(network, PAGERANK_DEFAULTS) : byGraphology(network);
