import type { Network } from './network';

/** The total weight of each node's edges, in both directions. A loop counts twice. */
export function strengths({ order, size, sources, targets, weights }: Network): Float64Array {
  const totals = new Float64Array(order);
  for (let edge = 0; edge < size; edge++) {
    totals[sources[edge]] += weights[edge];
    totals[targets[edge]] += weights[edge];
  }
  return totals;
}
