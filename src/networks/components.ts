import type { Network } from './network';

export interface Components {
  count: number;
  /** For each node, the size of its component, and the node that stands for that component. */
  sizeAt: Int32Array;
  rootAt: Int32Array;
}

/** Weakly connected components, by union-find. */
export function components({ order, sources, targets }: Network): Components {
  const parents = new Int32Array(order).map((_zero, node) => node);
  const rootOf = (node: number): number => {
    while (parents[node] !== node) {
      parents[node] = parents[parents[node]];
      node = parents[node];
    }
    return node;
  };
  sources.forEach((source, edge) => {
    parents[rootOf(source)] = rootOf(targets[edge]);
  });
  const rootAt = parents.map((_parent, node) => rootOf(node));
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
