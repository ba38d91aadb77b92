// Batagelj and Zaveršnik, "An O(m) algorithm for cores decomposition of networks" (2003).
// graphology-cores allocates nodes × largest degree, which a network with a hub cannot afford.
import type { Network } from '../network';
import type { Metric } from './metric';

/** Degree is in plus out, as in NetworkX, and loops are ignored. */
function coreNumbers(network: Network): Int32Array {
  const { starts, neighbours } = network.adjacency('both');
  const cores = new Int32Array(network.order).map((_zero, node) => starts[node + 1] - starts[node]);
  const byDegree: number[][] = [];
  const listByDegree = (node: number): void => {
    byDegree[cores[node]] ??= [];
    byDegree[cores[node]].push(node);
  };
  for (let node = 0; node < network.order; node++) listByDegree(node);

  for (let k = 0; k < byDegree.length; k++) {
    // The list grows as it is read. A node whose degree has since fallen was peeled off from an earlier list.
    for (const node of byDegree[k] ?? []) {
      if (cores[node] !== k) continue;
      for (let i = starts[node]; i < starts[node + 1]; i++) {
        const neighbour = neighbours[i];
        if (cores[neighbour] <= k) continue;
        cores[neighbour]--;
        listByDegree(neighbour);
      }
    }
  }
  return cores;
}

export const core: Metric = {
  title: 'Core number',
  definition: 'The deepest k-core that holds it: a part in which every account has at least k edges, in plus out.',
  meaning: 'lie deeper in the network’s core',
  type: 'integer',
  measure: (network) => ({ values: coreNumbers(network) }),
};
