import { DisjointSets } from '../analysis/arrays/disjoint-sets';
import type { Network } from './network';

/** Weakly connected components, by union-find: how many there are, and the size of each node's. */
export function components({ order, sources, targets }: Network): { count: number; sizeAt: Int32Array } {
  const sets = new DisjointSets(order);
  sources.forEach((source, edge) => sets.join(source, targets[edge]));
  const rootAt = sets.roots();
  const sizes = new Int32Array(order);
  for (const root of rootAt) sizes[root]++;
  return { count: sizes.filter((size) => size > 0).length, sizeAt: rootAt.map((root) => sizes[root]) };
}
