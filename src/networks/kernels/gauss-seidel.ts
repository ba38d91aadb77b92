import { bucketsOf } from '../../analysis/arrays/sorted';
import type { Network } from '../network';

export interface PagerankSettings {
  alpha: number;
  /** It stops once a step changes all the ranks together by less than this. */
  totalError: number;
  maxIterations: number;
}

type Inflows = { starts: Int32Array; from: Int32Array; shares: Float64Array };

/** Each node's incoming edges, with the share of its source's rank that each carries. */
function inflows({ order, arcs: { sources, targets, weights } }: Network, alpha: number): Inflows {
  const sent = new Float64Array(order);
  for (let edge = 0; edge < weights.length; edge++) sent[sources[edge]] += weights[edge];
  const { starts, items: edges } = bucketsOf(targets, order);
  const from = edges.map((edge) => sources[edge]);
  const shares = new Float64Array(edges).map((edge) => (alpha * weights[edge]) / sent[sources[edge]]);
  return { starts, from, shares };
}

/**
 * PageRank as a linear system, solved by Gauss-Seidel sweeps: Del Corso, Gullí and Romani, "Fast PageRank computation
 * via a sparse linear system" (2005). What dead ends would spread evenly only scales the result, so it is left out.
 */
export function solvePagerank(network: Network, { alpha, totalError, maxIterations }: PagerankSettings): Float64Array {
  const { starts, from, shares } = inflows(network, alpha);
  const ranks = new Float64Array(network.order).fill(1);
  // Most users are mentioned by nobody, and their rank never changes.
  const mentioned = Int32Array.from(ranks.keys()).filter((node) => starts[node + 1] > starts[node]);
  let change = Infinity;
  for (let sweep = 0; sweep < maxIterations && change > totalError * network.order; sweep++) {
    change = 0;
    for (let k = 0; k < mentioned.length; k++) {
      const node = mentioned[k];
      let rank = 1;
      for (let i = starts[node], end = starts[node + 1]; i < end; i++) rank += shares[i] * ranks[from[i]];
      change += Math.abs(rank - ranks[node]);
      ranks[node] = rank;
    }
  }
  const total = ranks.reduce((sum, rank) => sum + rank, 0);
  return ranks.map((rank) => rank / total);
}
