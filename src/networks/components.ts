import type { Network } from './network';

/** Weakly connected components, by union-find: how many there are, and the size of each node's. */
export function components({ order, sources, targets }: Network): { count: number; sizeAt: Int32Array } {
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
  const sizes = new Int32Array(order);
  for (let node = 0; node < order; node++) sizes[rootOf(node)]++;
  return { count: sizes.filter((size) => size > 0).length, sizeAt: sizes.map((_size, node) => sizes[rootOf(node)]) };
}
