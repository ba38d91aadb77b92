// Blondel, Guillaume, Lambiotte and Lefebvre, "Fast unfolding of communities in large networks" (2008).
import type { Network } from '../network';
import type { Level } from './level';
import { merged, renumber, singletons } from './level';
import type { Search } from './move-nodes';
import { moveNodes } from './move-nodes';

/** Beyond this, building a Graphology graph takes longer than the kernel does. */
const MOST_EDGES_FOR_GRAPHOLOGY = 10_000;

export function louvainByKernel(level: Level, search: Search): Int32Array {
  const communityOf = singletons(level.strengths.length);
  moveNodes(level, communityOf, search);
  const count = renumber(communityOf);
  if (count === communityOf.length) return communityOf;
  const coarser = louvainByKernel(merged(level, communityOf, count), search);
  return communityOf.map((community) => coarser[community]);
}

async function louvainByGraphology(network: Network, search: Search, unweighted: boolean): Promise<Int32Array> {
  const { order, sources, targets, weights } = network;
  const { UndirectedGraph } = await import('graphology');
  const { default: library } = await import('graphology-communities-louvain');
  const graph = new UndirectedGraph<object, { weight: number }>();
  for (let node = 0; node < order; node++) graph.addNode(node);
  weights.forEach((weight, edge) => {
    const opposite = graph.edge(sources[edge], targets[edge]);
    if (opposite === undefined) graph.addEdgeWithKey(edge, sources[edge], targets[edge], { weight });
    else graph.getEdgeAttributes(opposite).weight += weight;
  });
  const { resolution, random } = search;
  const found = library(graph, { rng: random, resolution, getEdgeWeight: unweighted ? null : 'weight' });
  return new Int32Array(order).map((_zero, node) => found[node]);
}

/** Each node's community, by any numbering. A community may be in several pieces. */
export async function louvain(
  network: Network,
  level: Level,
  search: Search,
  unweighted: boolean,
): Promise<Int32Array> {
  const isLarge = network.size > MOST_EDGES_FOR_GRAPHOLOGY;
  return isLarge ? louvainByKernel(level, search) : louvainByGraphology(network, search, unweighted);
}
