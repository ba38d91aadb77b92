import type { PropertyType } from '../../../graph-schema/nodes';
import type { Edge } from '../../networks/network';
import { iso } from '../../model/time/iso';

export type AttributeValue = string | number | boolean | null | undefined;
export type Attributes = Record<string, AttributeValue>;

export type AttributedNode = Attributes & { id: string; label: string };
export type AttributedEdge = Attributes & Edge;

/** A network ready for any writer. Attributes of type `time` are milliseconds since 1970. */
export interface AttributedGraph {
  isDirected: boolean;
  /** Two nodes may be joined by several edges. */
  isMulti?: boolean;
  /** Beyond `id` and `label`. An attribute named `first` or `createdAt` says when a node appears. */
  nodeAttributes: Record<string, PropertyType>;
  /** Beyond `source`, `target` and `weight`. `first` and `last` say when an edge is active. */
  edgeAttributes: Record<string, PropertyType>;
  /** Worked out on demand, since an edge list needs none of it. */
  nodes(): Promise<AttributedNode[]>;
  edges: AttributedEdge[];
}

/** The attributes that an item has, with times in ISO 8601. */
export function shownAttributes(
  item: Attributes,
  types: Record<string, PropertyType>,
): Record<string, string | number | boolean> {
  const shown: Record<string, string | number | boolean> = {};
  for (const name in types) {
    const value = item[name];
    if (value !== undefined && value !== null) shown[name] = types[name] === 'time' ? iso(Number(value)) : value;
  }
  return shown;
}

/** The first and last time of each node's edges. */
export function activeSpans(edges: readonly AttributedEdge[]): Map<string, { first: number; last: number }> {
  const spans = new Map<string, { first: number; last: number }>();
  for (const { source, target, first, last } of edges) {
    if (typeof first !== 'number' || typeof last !== 'number') continue;
    for (const node of [source, target]) {
      const span = spans.get(node);
      if (span) {
        span.first = Math.min(span.first, first);
        span.last = Math.max(span.last, last);
      } else spans.set(node, { first, last });
    }
  }
  return spans;
}

export const namesIn = (edges: readonly Edge[]): Set<string> => {
  const names = new Set<string>();
  for (const { source, target } of edges) names.add(source).add(target);
  return names;
};
