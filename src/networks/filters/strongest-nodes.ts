import type { Network } from '../network';
import { byScore, topCandidates } from '../ranking';
import { strengths } from '../strengths';

/**
 * At most `top` nodes: those whose edges weigh most. A strong node with no chosen neighbour brings its strongest one
 * along, so that none is left without an edge.
 */
export function strongestNodes(network: Network, top: number): Network {
  if (network.order <= top) return network;
  const strength = strengths(network);
  const byStrength = byScore(network, strength);
  const { starts, neighbours } = network.adjacency('both');
  const chosen = new Set<number>();
  // Each node in turn is chosen unless only one place is left, so the weaker ones need no sorting.
  for (const node of topCandidates(strength, 2 * top).sort(byStrength)) {
    if (chosen.size >= top) break;
    const around = neighbours.subarray(starts[node], starts[node + 1]);
    if (around.length === 0 || around.some((neighbour) => chosen.has(neighbour))) chosen.add(node);
    else if (chosen.size + 2 <= top) {
      chosen.add(node);
      chosen.add(around.reduce((a, b) => (byStrength(a, b) <= 0 ? a : b)));
    }
  }
  return network.filterNodes((node) => chosen.has(node));
}
