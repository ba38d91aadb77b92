// Page, Brin, Motwani and Winograd, "The PageRank citation ranking" (1999). Each step costs one pass over the edges.
import { solvePagerank } from '../kernels/gauss-seidel';
import type { Metric } from './metric';
import { suitsGraphology } from './metric';

export const PAGERANK_DEFAULTS = { alpha: 0.85, totalError: 1e-10, maxIterations: 1000 };

export const pagerank: Metric = {
  title: 'PageRank',
  definition: 'The share of time that a random walk along the links spends at it. Weighted, with damping 0.85.',
  meaning: 'are mentioned by accounts that are much mentioned',
  type: 'share',
  async measure(network) {
    if (!suitsGraphology(network)) return { values: solvePagerank(network, PAGERANK_DEFAULTS) };
    const { default: library } = await import('graphology-metrics/centrality/pagerank');
    const { inNodeOrder, numberedGraph } = await import('../numbered-graph');
    const { alpha, totalError, maxIterations } = PAGERANK_DEFAULTS;
    // The library stops at order × tolerance, which is far too early unless the tolerance shrinks with the order.
    const tolerance = totalError / network.order;
    const ranks = library(numberedGraph(network), { alpha, maxIterations, tolerance, getEdgeWeight: 'weight' });
    return { values: inNodeOrder(network, ranks) };
  },
};
