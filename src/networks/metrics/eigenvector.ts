// Bonacich, "Factoring and weighting approaches to status scores and clique identification" (1972).
// Each step of the power iteration costs one pass over the edges.
import { TweetgraphError } from '../../model/errors';
import type { Metric } from './metric';
import { MODEST_NETWORK } from './metric';

/** The library stops once a step changes the scores by less than its tolerance, on average. Each is tried in turn. */
const ATTEMPTS = [
  { tolerance: 1e-12, maxIterations: 1000 },
  {
    tolerance: 1e-5,
    maxIterations: 100_000,
    estimate: 'since the scores settle slowly where few mentions are returned',
  },
];

export const eigenvector: Metric = {
  title: 'Eigenvector centrality',
  definition: 'In proportion to the summed scores of the accounts that link to it. Weighted.',
  meaning: 'are mentioned by accounts that score highly themselves',
  type: 'float',
  mostEdgesUnasked: MODEST_NETWORK,
  async measure(network) {
    if (network.order === 0) return { values: [] };
    const { default: library } = await import('graphology-metrics/centrality/eigenvector');
    const { inNodeOrder, numberedGraph } = await import('../numbered-graph');
    const graph = numberedGraph(network);
    for (const { estimate, ...settings } of ATTEMPTS) {
      try {
        return { values: inNodeOrder(network, library(graph, settings)), estimate };
      } catch {
        // It throws when the scores have not converged.
      }
    }
    throw new TweetgraphError(
      'Eigenvector centrality does not settle on this network. Use PageRank, which always does.',
    );
  },
};
