// The viewer imports this file, so it must not import Node's modules.
import { breadthFirst } from '../../networks/breadth-first';
import type { Network } from '../../networks/network';

export interface Path {
  /** In the order that they are walked. */
  nodes: number[];
  edges: number[];
  /** Some step runs against the direction of its edge, since no path follows them all. */
  isAgainstDirection: boolean;
}

/** A path with the fewest steps. It ignores the direction of the edges only if no path follows it. */
export function shortestPath(network: Pick<Network, 'adjacency'>, from: number, to: number): Path | undefined {
  for (const direction of ['out', 'both'] as const) {
    const reached = breadthFirst(network, from, direction);
    if (!reached.has(to)) continue;
    const path: Path = { nodes: [to], edges: [], isAgainstDirection: direction === 'both' };
    for (let step = reached.get(to)?.from; step; step = reached.get(step.node)?.from) {
      path.nodes.unshift(step.node);
      path.edges.unshift(step.edge);
    }
    return path;
  }
  return undefined;
}
