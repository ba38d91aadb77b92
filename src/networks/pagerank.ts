// Page, Brin, Motwani and Winograd, "The PageRank citation ranking" (1999).
import { DirectedGraph } from 'graphology';
import graphologyPagerank from 'graphology-metrics/centrality/pagerank';
import type { IndexedNetwork } from './network';

const DEFAULTS = { alpha: 0.85, totalError: 1e-10, maxIterations: 1000 };

/** Each node's PageRank, following edges in proportion to their weight. */
export function pagerank({ order, sources, targets, weights }: IndexedNetwork): number[] {
  if (order === 0) return [];
  const graph = new DirectedGraph();
  for (let node = 0; node < order; node++) graph.addNode(node);
  weights.forEach((weight, edge) => graph.addEdgeWithKey(edge, sources[edge], targets[edge], { weight }));
  // The library stops at order × tolerance, which on a large graph is far too early.
  const { alpha, totalError, maxIterations } = DEFAULTS;
  const ranks = graphologyPagerank(graph, {
    alpha,
    maxIterations,
    tolerance: totalError / order,
    getEdgeWeight: 'weight',
  });
  return Array.from({ length: order }, (_unset, node) => ranks[node]);
}
