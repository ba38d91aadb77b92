import { NO_GROUP } from '../find-groups';
import type { Network } from '../network';

/** A simple network whose nodes are each on one of two sides, 0 and 1. */
export interface Sides {
  network: Network;
  sideOf: Uint8Array;
}

/**
 * The pairs of `part` among groups 0 and 1, which are the two largest. `groupOf` goes by the nodes of `whole`.
 * There are no sides unless both groups have such a pair.
 */
export function sidesIn(part: Network, whole: Network, groupOf: ArrayLike<number>): Sides | undefined {
  const groupOfKey = (key: string): number => groupOf[whole.numberOf(key)!];
  const groups = part.keys.map(groupOfKey);
  const isOnASide = (node: number): boolean => groups[node] !== NO_GROUP && groups[node] < 2;
  const network = part.filterEdges((edge) => isOnASide(part.sources[edge]) && isOnASide(part.targets[edge]));
  const sideOf = Uint8Array.from(network === part ? groups : network.keys.map(groupOfKey));
  return sideOf.includes(0) && sideOf.includes(1) ? { network, sideOf } : undefined;
}
