import type { Network } from './network';

export interface Arrival {
  steps: number;
  /** The node before this one on a shortest way from the start, and the edge between them. */
  from?: { node: number; edge: number };
}

/** The nodes within `maxSteps` of a node, and how each is reached. */
export function breadthFirst(
  network: Pick<Network, 'adjacency'>,
  start: number,
  direction: 'out' | 'both',
  maxSteps = Infinity,
): Map<number, Arrival> {
  const { starts, neighbours, edges } = network.adjacency(direction);
  const reached = new Map<number, Arrival>([[start, { steps: 0 }]]);
  for (const [node, { steps }] of reached) {
    if (steps >= maxSteps) break;
    for (let i = starts[node]; i < starts[node + 1]; i++) {
      if (!reached.has(neighbours[i])) reached.set(neighbours[i], { steps: steps + 1, from: { node, edge: edges[i] } });
    }
  }
  return reached;
}
