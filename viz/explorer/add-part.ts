import { radii } from '../../src/networks/layout/radii';
import type { Part } from '../../src/output/page/explore/look-ups';
import type { PageNetwork } from '../../src/output/page/page-data';
import { networkOf, strongestNeighbours } from '../network/network';
import { placeNewcomers } from '../network/place-newcomers';

/** The network with those nodes and edges of a part that it lacks. Its own keep their numbers and their positions. */
export function withPart(network: PageNetwork, part: Part): PageNetwork {
  const nodes = [...network.nodes];
  const numbers = new Map(nodes.map(({ key }, node) => [key, node]));
  const numberOfPartNode = part.nodes.map(
    (facts) => numbers.get(facts.key) ?? nodes.push({ ...facts, x: 0, y: 0 }) - 1,
  );
  const joined = new Set(network.edges.map(({ source, target }) => `${source} ${target}`));
  const added = part.edges
    .map((edge) => ({ ...edge, source: numberOfPartNode[edge.source], target: numberOfPartNode[edge.target] }))
    .filter(
      ({ source, target }) =>
        !joined.has(`${source} ${target}`) && (network.isDirected || !joined.has(`${target} ${source}`)),
    );

  const grown = { ...network, nodes, edges: [...network.edges, ...added] };
  const indexed = networkOf(grown);
  const positions = placeNewcomers(
    nodes.map((_facts, node) => network.nodes.at(node)),
    radii(nodes.map(({ figures }) => figures[0])),
    (node) => strongestNeighbours(indexed, node),
  );
  return { ...grown, nodes: nodes.map((facts, node) => ({ ...facts, x: positions[node].x, y: positions[node].y })) };
}
