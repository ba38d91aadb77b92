import type { Edge } from '../../../networks/network';

/**
 * At most `most` edges, or else one for each node: first each node's strongest, so that none is cut off, and then the
 * strongest of the rest. They keep their order.
 */
export function backbone<E extends Edge>(edges: E[], most: number, strength = (edge: E): number => edge.weight): E[] {
  if (edges.length <= most) return edges;
  const ranked = edges.toSorted((a, b) => strength(b) - strength(a));
  const joined = new Set<string>();
  const kept = new Set<E>();
  for (const edge of ranked) {
    if (joined.has(edge.source) && joined.has(edge.target)) continue;
    joined.add(edge.source).add(edge.target);
    kept.add(edge);
  }
  for (let i = 0; kept.size < most; i++) kept.add(ranked[i]);
  return edges.filter((edge) => kept.has(edge));
}
