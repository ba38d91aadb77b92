import { compareNames } from '../model/text/order';
import { components } from './components';
import type { Edge } from './network';
import { IndexedNetwork } from './network';

export interface Thinning {
  /** Keep edges of at least this weight. */
  minWeight?: number;
  /** Keep at most this many nodes: those whose edges weigh most. */
  top?: number;
  /** Keep connected components of at least this many nodes. */
  minComponent?: number;
}

/** A strong node with no chosen neighbour brings its strongest one along, so that none is left without an edge. */
function amongStrongest<E extends Edge>(edges: E[], top: number): E[] {
  const network = new IndexedNetwork(edges);
  const { names, sources, targets, weights } = network;
  if (network.order <= top) return edges;
  const strength = new Float64Array(network.order);
  weights.forEach((weight, edge) => {
    strength[sources[edge]] += weight;
    strength[targets[edge]] += weight;
  });
  const byStrength = (a: number, b: number): number => strength[b] - strength[a] || compareNames(names[a], names[b]);

  const { starts, neighbours } = network.adjacency('both');
  const chosen = new Set<number>();
  for (const node of [...names.keys()].sort(byStrength)) {
    if (chosen.size >= top) break;
    const around = neighbours.subarray(starts[node], starts[node + 1]);
    if (around.length === 0 || around.some((neighbour) => chosen.has(neighbour))) chosen.add(node);
    else if (chosen.size + 2 <= top) chosen.add(node).add(around.reduce((a, b) => (byStrength(a, b) <= 0 ? a : b)));
  }
  return edges.filter((_edge, i) => chosen.has(sources[i]) && chosen.has(targets[i]));
}

function inLargeComponents<E extends Edge>(edges: E[], minComponent: number): E[] {
  const network = new IndexedNetwork(edges);
  const { sizeAt } = components(network);
  return edges.filter((_edge, i) => sizeAt[network.sources[i]] >= minComponent);
}

/** Thins a network by weight, then to its strongest nodes, then by component size. */
export function thin<E extends Edge>(edges: E[], { minWeight, top, minComponent }: Thinning): E[] {
  let kept = minWeight === undefined ? edges : edges.filter(({ weight }) => weight >= minWeight);
  if (top !== undefined) kept = amongStrongest(kept, top);
  return minComponent === undefined ? kept : inLargeComponents(kept, minComponent);
}
