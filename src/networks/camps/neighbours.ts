import { NO_GROUP } from '../find-groups';
import type { Network } from '../network';
import { simpleNetwork } from '../simple-network';

export interface NeighbourCounts {
  inside: Int32Array;
  across: Int32Array;
}

/** For each node, its neighbours in its own group and in the others. Direction is ignored, as are nodes in no group. */
export function neighbourCounts(network: Network, groupOf: Int32Array): NeighbourCounts {
  const { keys, sources, targets, size } = simpleNetwork(network);
  const nodes = keys.map((key) => network.numberOf(key)!);
  const inside = new Int32Array(network.order);
  const across = new Int32Array(network.order);
  for (let edge = 0; edge < size; edge++) {
    const one = nodes[sources[edge]];
    const other = nodes[targets[edge]];
    if (groupOf[one] === NO_GROUP || groupOf[other] === NO_GROUP) continue;
    const counts = groupOf[one] === groupOf[other] ? inside : across;
    counts[one]++;
    counts[other]++;
  }
  return { inside, across };
}
