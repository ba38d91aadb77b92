import type { Network } from './network';

/** The pairs of edges, by number, that join two nodes in opposite directions. */
export function mutualEdges(network: Network): [number, number][] {
  const { starts, neighbours, edges } = network.adjacency('both');
  const pairs: [number, number][] = [];
  const lastSeenFrom = new Int32Array(network.order).fill(-1);
  const lastEdge = new Int32Array(network.order);
  for (let node = 0; node < network.order; node++) {
    for (let i = starts[node]; i < starts[node + 1]; i++) {
      const neighbour = neighbours[i];
      if (neighbour > node && lastSeenFrom[neighbour] === node) pairs.push([lastEdge[neighbour], edges[i]]);
      lastSeenFrom[neighbour] = node;
      lastEdge[neighbour] = edges[i];
    }
  }
  return pairs;
}
