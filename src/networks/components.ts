import { DisjointSets } from '../analysis/arrays/disjoint-sets';
import type { Network } from './network';

export interface Components {
  count: number;
  /** For each node, the size of its component, and the node that stands for that component. */
  sizeAt: Int32Array;
  rootAt: Int32Array;
}

/** Weakly connected components. */
export function components({ order, sources, targets }: Network): Components {
  const sets = new DisjointSets(order);
  sources.forEach((source, edge) => sets.join(source, targets[edge]));
  const rootAt = sets.roots();
  const sizes = new Int32Array(order);
  for (const root of rootAt) sizes[root]++;
  return { count: sizes.filter((size) => size > 0).length, sizeAt: rootAt.map((root) => sizes[root]), rootAt };
}

/** The largest connected part. Of several that are equally large, it is the one with the first node. */
export const largestPart = (network: Network): Network =>
  network.remembered('largest part', () => {
    const { sizeAt, rootAt } = components(network);
    const largest = sizeAt.reduce((most, size) => Math.max(most, size), 0);
    const root = rootAt[sizeAt.indexOf(largest)];
    return network.filterNodes((node) => rootAt[node] === root);
  });
