import Graph from 'graphology';
import type { Network } from './network';

/** A directed Graphology graph of the network's arcs, for graphology-metrics. A node's key is its number. */
export function numberedGraph(network: Network): Graph {
  return network.remembered('graphology', () => {
    const { sources, targets, weights } = network.arcs;
    const graph = new Graph({ type: 'directed' });
    for (let node = 0; node < network.order; node++) graph.addNode(node);
    weights.forEach((weight, arc) => graph.addEdgeWithKey(arc, sources[arc], targets[arc], { weight }));
    return graph;
  });
}

/** The scores that graphology-metrics gave for a numbered graph, in the order of the nodes. */
export const inNodeOrder = ({ order }: Network, scores: Record<string, number>): Float64Array =>
  Float64Array.from({ length: order }, (_unset, node) => scores[node]);
