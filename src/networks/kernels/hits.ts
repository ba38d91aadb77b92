import type { Network } from '../network';

export interface HitsSettings {
  /** It stops once a step changes all the hub scores together by less than this. */
  totalError: number;
  maxIterations: number;
}

export interface HitsScores {
  hubs: ArrayLike<number>;
  authorities: ArrayLike<number>;
  hasConverged: boolean;
}

function scaleToSumOfOne(scores: Float64Array): void {
  let total = 0;
  for (let node = 0; node < scores.length; node++) total += scores[node];
  if (total > 0) for (let node = 0; node < scores.length; node++) scores[node] /= total;
}

/** Power iteration, in which each step costs two passes over the edges. */
export function solveHits({ order, arcs }: Network, { totalError, maxIterations }: HitsSettings): HitsScores {
  const { sources, targets, weights } = arcs;
  const hubs = new Float64Array(order).fill(1 / order);
  const authorities = new Float64Array(order);
  const previous = new Float64Array(order);
  let change = Infinity;
  for (let step = 0; step < maxIterations && change > totalError; step++) {
    previous.set(hubs);
    authorities.fill(0);
    for (let arc = 0; arc < weights.length; arc++) authorities[targets[arc]] += weights[arc] * hubs[sources[arc]];
    scaleToSumOfOne(authorities);
    hubs.fill(0);
    for (let arc = 0; arc < weights.length; arc++) hubs[sources[arc]] += weights[arc] * authorities[targets[arc]];
    scaleToSumOfOne(hubs);
    change = 0;
    for (let node = 0; node < order; node++) change += Math.abs(hubs[node] - previous[node]);
  }
  return { hubs, authorities, hasConverged: change <= totalError };
}
