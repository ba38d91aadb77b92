import fc from 'fast-check';
import { DirectedGraph } from 'graphology';
import { NetworkBuilder } from '../../src/networks/builder';
import { Network } from '../../src/networks/network';
import { seededRandom } from '../../src/networks/random';

const name = fc.nat(14).map((node) => `n${node}`);

/** Small directed networks, with loops and dead ends. */
export const edgeLists = fc.uniqueArray(
  fc.record({ source: name, target: name, weight: fc.integer({ min: 1, max: 9 }) }),
  { minLength: 1, maxLength: 50, size: 'max', selector: ({ source, target }) => `${source} ${target}` },
);

/** `'ab9 bc1'` is an edge of weight 9 from a to b, and one of weight 1 from b to c. */
export const edgesOf = (text) =>
  text.split(' ').map((edge) => ({ source: edge[0], target: edge[1], weight: Number(edge.slice(2) || 1) }));

export const textOf = (network) =>
  [...network.weights.keys()].map((edge) => Object.values(network.edge(edge)).join('')).join(' ');

export function networkOf(edges, parts = {}) {
  const builder = new NetworkBuilder();
  for (const { source, target, weight } of edges) builder.edge(builder.node(source), builder.node(target), weight);
  return new Network({ ...builder, isDirected: true, nodeKind: 'User', ...parts });
}

export function graphOf(edges, graph = new DirectedGraph()) {
  for (const { source, target, weight } of edges) {
    graph.updateEdge(source, target, (known) => ({ weight: (known.weight ?? 0) + weight }));
  }
  return graph;
}

/** Twelve groups of 150, with a share of the edges running between groups, and low numbers as hubs. */
export function planted(mixing) {
  const random = seededRandom();
  const member = (group) => `g${group}m${Math.floor(random() ** 2 * 150)}`;
  const anyGroup = () => Math.floor(random() * 12);
  const edges = new Map();
  while (edges.size < 12_000) {
    const group = anyGroup();
    const source = member(group);
    const target = member(random() < mixing ? anyGroup() : group);
    edges.set(`${source} ${target}`, { source, target, weight: 1 + Math.floor(random() * 3) });
  }
  return [...edges.values()];
}
