// Label propagation with a limit on size, which suits networks with hubs: Meyerhenke, Sanders and Schulz,
// "Partitioning complex networks via size-constrained clustering" (2014). A round is one pass over the edges.
import { singletons } from '../communities/level';
import { shuffledNodes } from '../communities/move-nodes';
import type { SizedLevel } from './split';

const ROUNDS = 2;
const NONE = -1;

/** Gathers closely linked nodes of the same side into clusters of at most `most` accounts. Gives each node's cluster. */
export function clustersOf(level: SizedLevel, sideOf: Uint8Array, most: number, random: () => number): Int32Array {
  const { starts, neighbours, weights, sizes } = level;
  const order = sizes.length;
  const clusterOf = singletons(order);
  const clusterSizes = sizes.slice();
  /** The cluster that each node has most edges to, whether or not it has room. */
  const favourites = new Int32Array(order).fill(NONE);
  const weightTo = new Float64Array(order);
  const touched = new Int32Array(order);
  const join = (node: number, cluster: number): void => {
    clusterSizes[clusterOf[node]] -= sizes[node];
    clusterSizes[cluster] += sizes[node];
    clusterOf[node] = cluster;
  };

  const nodes = shuffledNodes(order, random);
  for (let turn = 0; turn < ROUNDS * order; turn++) {
    const node = nodes[turn % order];
    let touchedCount = 0;
    for (let i = starts[node], end = starts[node + 1]; i < end; i++) {
      if (sideOf[neighbours[i]] !== sideOf[node]) continue;
      const cluster = clusterOf[neighbours[i]];
      if (weightTo[cluster] === 0) touched[touchedCount++] = cluster;
      weightTo[cluster] += weights[i];
    }
    let best = clusterOf[node];
    let bestWeight = weightTo[best];
    let favouriteWeight = 0;
    for (let k = 0; k < touchedCount; k++) {
      const cluster = touched[k];
      const weight = weightTo[cluster];
      weightTo[cluster] = 0;
      if (weight > favouriteWeight) {
        favourites[node] = cluster;
        favouriteWeight = weight;
      }
      if (weight < bestWeight || clusterSizes[cluster] + sizes[node] > most) continue;
      best = cluster;
      bestWeight = weight;
    }
    join(node, best);
  }

  // The followers of a hub whose cluster is full join each other. Otherwise the network would hardly shrink.
  const overflowOf = new Int32Array(order).fill(NONE);
  for (const node of nodes) {
    const favourite = favourites[node];
    const isAlone = clusterSizes[clusterOf[node]] === sizes[node];
    if (!isAlone || favourite === NONE) continue;
    const overflow = overflowOf[favourite];
    if (overflow !== NONE && clusterSizes[overflow] + sizes[node] <= most) join(node, overflow);
    else overflowOf[favourite] = clusterOf[node];
  }
  return clusterOf;
}
