import { compareText } from '../model/text/order';
import { Network } from './network';

/** The nodes in the order of their folded labels. */
function sortedNodes({ keys, labels }: Network): number[] {
  const folded = labels.map((label) => label.toLowerCase());
  return [...keys.keys()].sort((a, b) => compareText(folded[a], folded[b]) || compareText(keys[a], keys[b]));
}

function withoutDirection(network: Network): Network {
  const { starts, neighbours, edges } = network.adjacency('both');
  const nodes = sortedNodes(network);
  const rankOf = new Int32Array(nodes.length);
  nodes.forEach((node, rank) => {
    rankOf[node] = rank;
  });

  const sources: number[] = [];
  const targets: number[] = [];
  const weights: number[] = [];
  for (const node of nodes) {
    const weightToRank = new Map<number, number>();
    for (let i = starts[node]; i < starts[node + 1]; i++) {
      const rank = rankOf[neighbours[i]];
      if (rank > rankOf[node]) weightToRank.set(rank, (weightToRank.get(rank) ?? 0) + network.weights[edges[i]]);
    }
    for (const rank of Int32Array.from(weightToRank.keys()).sort()) {
      sources.push(node);
      targets.push(nodes[rank]);
      weights.push(weightToRank.get(rank)!);
    }
  }
  return new Network({ isDirected: false, keys: network.keys, labels: network.labels, sources, targets, weights });
}

/**
 * One edge for each linked pair, with no direction and no loop. The pairs are in the order of their labels, so which
 * way a link ran makes no difference to a seeded search.
 */
export const simpleNetwork = (network: Network): Network =>
  network.remembered('simple', () =>
    network.isDirected
      ? withoutDirection(network)
      : network.filterEdges((edge) => network.sources[edge] !== network.targets[edge]),
  );
