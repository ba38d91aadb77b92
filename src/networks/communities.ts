// Blondel, Guillaume, Lambiotte and Lefebvre, "Fast unfolding of communities in large networks" (2008).
import { UndirectedGraph } from 'graphology';
import louvain from 'graphology-communities-louvain';
import { louvainPartition } from './kernels/louvain';
import type { IndexedNetwork } from './network';
import { seededRandom } from './random';

function byGraphology({ order, sources, targets, weights }: IndexedNetwork): Int32Array {
  const graph = new UndirectedGraph<object, { weight: number }>();
  for (let node = 0; node < order; node++) graph.addNode(node);
  weights.forEach((weight, edge) => {
    const opposite = graph.edge(sources[edge], targets[edge]);
    if (opposite === undefined) graph.addEdgeWithKey(edge, sources[edge], targets[edge], { weight });
    else graph.getEdgeAttributes(opposite).weight += weight;
  });
  const found = louvain(graph, { rng: seededRandom() });
  return new Int32Array(order).map((_zero, node) => found[node]);
}

/** Each node's community, numbered from 1 by falling size. Direction is ignored, and weights count. */
export function communities(network: IndexedNetwork): number[] {
  if (network.order === 0) return [];
  const found = network.isLarge ? louvainPartition(network, seededRandom()) : byGraphology(network);
  const sizes = new Map<number, number>();
  for (const community of found) sizes.set(community, (sizes.get(community) ?? 0) + 1);
  const numbers = new Map([...sizes].sort((a, b) => b[1] - a[1]).map(([community], i) => [community, i + 1]));
  return Array.from(found, (community) => numbers.get(community) ?? 0);
}
