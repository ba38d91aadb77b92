// Page, Brin, Motwani and Winograd, "The PageRank citation ranking" (1999). Each step costs one pass over the edges.
import { solvePagerank } from '../kernels/gauss-seidel';
import type { Network } from '../network';
import type { Metric } from './metric';

export const PAGERANK_DEFAULTS = { alpha: 0.85, totalError: 1e-10, maxIterations: 1000 };

export const pageranksOf = (network: Network): Float64Array =>
  network.remembered('pagerank', () => solvePagerank(network, PAGERANK_DEFAULTS));

export const pagerank: Metric = {
  title: 'PageRank',
  definition: 'The share of time that a random walk along the links spends at it. Weighted, with damping 0.85.',
  meaning: 'are mentioned by accounts that are much mentioned',
  type: 'share',
  measure: (network) => ({ values: pageranksOf(network) }),
};
