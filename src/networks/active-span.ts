import type { Attribute } from './attribute';
import { numericAttribute } from './attribute';
import type { Network } from './network';

/** The measures that give an edge's first and last time. */
export const ACTIVE_SPAN = {
  first: { take: 'min', of: 'createdAt' },
  last: { take: 'max', of: 'createdAt' },
} as const;

export const spanAttributes = (first: ArrayLike<number>, last: ArrayLike<number>): Attribute[] => [
  numericAttribute('first', 'time', first),
  numericAttribute('last', 'time', last),
];

/** The first and last time of each node's edges, if the edges have times. */
export function nodeSpans(network: Network): Attribute[] {
  const edgeFirst = network.edgeAttribute('first');
  const edgeLast = network.edgeAttribute('last');
  if (!edgeFirst || !edgeLast) return [];
  const first = new Float64Array(network.order).fill(NaN);
  const last = new Float64Array(network.order).fill(NaN);
  for (let edge = 0; edge < network.size; edge++) {
    const from = edgeFirst.at(edge);
    const to = edgeLast.at(edge);
    if (typeof from !== 'number' || typeof to !== 'number') continue;
    for (const node of [network.sources[edge], network.targets[edge]]) {
      if (Number.isNaN(first[node]) || from < first[node]) first[node] = from;
      if (Number.isNaN(last[node]) || to > last[node]) last[node] = to;
    }
  }
  return spanAttributes(first, last);
}
