import type { SerializedEdge, SerializedGraph, SerializedNode } from 'graphology-types';
import type { Network } from '../../../networks/network';
import { nodeIds } from '../../../networks/node-ids';
import { inertJson } from '../../inert';
import { withValues } from './values';

/** Graphology cannot join a node keyed `constructor` or the like, so such a key gains a `~`. The label stays true. */
const keyOf = (id: string): string => (id in Object.prototype ? `${id}~` : id);

/** A network in the form that Graphology's `import` takes. */
export function serialized(network: Network): SerializedGraph {
  const { labels, sources, targets, nodeAttributes, edgeAttributes } = network;
  const keys = nodeIds(network).map(keyOf);
  return {
    options: { type: network.isDirected ? 'directed' : 'undirected', multi: network.isMulti, allowSelfLoops: true },
    attributes: {},
    nodes: keys.map((key, node) => ({ key, attributes: withValues({ label: labels[node] }, nodeAttributes, node) })),
    edges: Array.from(network.weights, (weight, edge) => ({
      key: `e${edge}`,
      source: keys[sources[edge]],
      target: keys[targets[edge]],
      attributes: withValues({ weight }, edgeAttributes, edge),
    })),
  };
}

function* list(items: (SerializedNode | SerializedEdge)[]): Generator<string> {
  for (const [i, item] of items.entries()) yield `${i > 0 ? ',' : ''}\n${inertJson(item)}`;
}

export function* graphologyJson(network: Network): Generator<string> {
  const { options, nodes, edges } = serialized(network);
  yield `{"options":${JSON.stringify(options)},"attributes":{},"nodes":[`;
  yield* list(nodes);
  yield '],"edges":[';
  yield* list(edges);
  yield ']}\n';
}
