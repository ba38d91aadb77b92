import type { SerializedEdge, SerializedGraph, SerializedNode } from 'graphology-types';
import { inertJson } from '../../inert';
import type { AttributedGraph, AttributedNode } from '../attributed-graph';
import { shownAttributes } from '../attributed-graph';

/** Graphology cannot join a node keyed `constructor` or the like, so such a key gains a `~`. The label stays true. */
const keyOf = (id: string): string => (id in Object.prototype ? `${id}~` : id);

/** A network in the form that Graphology's `import` takes. */
export function serialized(graph: AttributedGraph, nodes: AttributedNode[]): SerializedGraph {
  return {
    options: {
      type: graph.isDirected ? 'directed' : 'undirected',
      multi: graph.isMulti ?? false,
      allowSelfLoops: true,
    },
    attributes: {},
    nodes: nodes.map((node) => ({
      key: keyOf(node.id),
      attributes: { label: node.label, ...shownAttributes(node, graph.nodeAttributes) },
    })),
    edges: graph.edges.map((edge, i) => ({
      key: `e${i}`,
      source: keyOf(edge.source),
      target: keyOf(edge.target),
      attributes: { weight: edge.weight, ...shownAttributes(edge, graph.edgeAttributes) },
    })),
  };
}

function* list(items: (SerializedNode | SerializedEdge)[]): Generator<string> {
  for (const [i, item] of items.entries()) yield `${i > 0 ? ',' : ''}\n${inertJson(item)}`;
}

export function* graphologyJson(graph: AttributedGraph, attributedNodes: AttributedNode[]): Generator<string> {
  const { options, nodes, edges } = serialized(graph, attributedNodes);
  yield `{"options":${JSON.stringify(options)},"attributes":{},"nodes":[`;
  yield* list(nodes);
  yield '],"edges":[';
  yield* list(edges);
  yield ']}\n';
}
