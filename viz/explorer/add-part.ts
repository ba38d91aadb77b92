import { radii } from '../../src/networks/layout/radii';
import type { Part } from '../../src/output/page/explore/look-ups';
import type { PageEdge, PageNetwork } from '../../src/output/page/page-data';
import { networkOf, strongestNeighbours } from '../network/network';
import { placeNewcomers } from '../network/place-newcomers';

/** The network with a part added. What it has already keeps its number and its position, and gains what the part tells. */
export function withPart(network: PageNetwork, part: Part): PageNetwork {
  const nodes = [...network.nodes];
  const numbers = new Map(nodes.map(({ key }, node) => [key, node]));
  const numberOfPartNode = part.nodes.map((facts) => {
    const node = numbers.get(facts.key) ?? nodes.length;
    const drawn = nodes.at(node) ?? { label: facts.label, x: 0, y: 0 };
    nodes[node] = { ...drawn, ...facts, label: drawn.label };
    return node;
  });

  const pairOf = ({ source, target }: PageEdge): string =>
    network.isDirected || source < target ? `${source} ${target}` : `${target} ${source}`;
  const edges = new Map(network.edges.map((edge) => [pairOf(edge), edge]));
  for (const own of part.edges) {
    const edge = { ...own, source: numberOfPartNode[own.source], target: numberOfPartNode[own.target] };
    if (!edges.get(pairOf(edge))?.activity.length) edges.set(pairOf(edge), edge);
  }

  const hasAdditions = network.hasAdditions || nodes.length + edges.size > network.nodes.length + network.edges.length;
  const grown = { ...network, nodes, edges: [...edges.values()], hasAdditions };
  const indexed = networkOf(grown);
  const positions = placeNewcomers(
    nodes.map((_facts, node) => network.nodes.at(node)),
    radii(nodes.map(({ figures }) => figures[0])),
    (node) => strongestNeighbours(indexed, node),
  );
  return { ...grown, nodes: nodes.map((facts, node) => ({ ...facts, x: positions[node].x, y: positions[node].y })) };
}
