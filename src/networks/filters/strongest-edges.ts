import type { Network } from '../network';
import { placesWhere } from '../network';

/**
 * Of the edges that are `isOptional`, at most `most`, or else one for each node: first each node's strongest, so that
 * none is cut off, and then the strongest of the rest.
 */
export function strongestEdges(
  network: Network,
  most: number,
  isOptional: (edge: number) => boolean = () => true,
): Network {
  const { sources, targets, weights } = network;
  const optional = placesWhere(network.size, isOptional);
  if (optional.length <= most) return network;
  const ranked = optional.sort((a, b) => weights[b] - weights[a] || a - b);
  const isJoined = new Uint8Array(network.order);
  const kept = new Set<number>();
  for (const edge of ranked) {
    if (isJoined[sources[edge]] && isJoined[targets[edge]]) continue;
    isJoined[sources[edge]] = 1;
    isJoined[targets[edge]] = 1;
    kept.add(edge);
  }
  for (let i = 0; kept.size < most; i++) kept.add(ranked[i]);
  return network.filterEdges((edge) => kept.has(edge) || !isOptional(edge));
}
