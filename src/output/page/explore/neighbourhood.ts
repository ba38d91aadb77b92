// Which edges of a whole network to bring into the picture.
import type { Network } from '../../../networks/network';
import { topNodes } from '../../../networks/ranking';

const NEIGHBOURS_PER_STEP = 25;
/** A newcomer also brings this many of its heaviest edges to the rest of the picture. */
const FURTHER_EDGES = 5;

/** A node's edges in both directions, with the node at the other end of each. */
function* edgesAt(network: Network, node: number): Generator<{ edge: number; neighbour: number }> {
  const { starts, neighbours, edges } = network.adjacency('both');
  for (let i = starts[node]; i < starts[node + 1]; i++) yield { edge: edges[i], neighbour: neighbours[i] };
}

/**
 * The edges to a node's strongest neighbours, passing over those that it is `joined` to already. A neighbour's strength
 * is the weight between the two, in both directions. `remaining` neighbours are left for another time.
 */
export function expansion(
  network: Network,
  node: number,
  drawn: ReadonlySet<string>,
  joined: ReadonlySet<string>,
): { edges: number[]; remaining: number } {
  const { keys, weights } = network;
  const open = [...edgesAt(network, node)].filter(({ neighbour }) => !joined.has(keys[neighbour]));
  const strengths = new Float64Array(network.order);
  for (const { edge, neighbour } of open) strengths[neighbour] += weights[edge];
  const count = new Set(open.map(({ neighbour }) => neighbour)).size;
  const chosen = new Set(count === 0 ? [] : topNodes(network, strengths, Math.min(count, NEIGHBOURS_PER_STEP)));

  const edges = new Set(open.filter(({ neighbour }) => chosen.has(neighbour)).map(({ edge }) => edge));
  for (const newcomer of [...chosen].filter((neighbour) => !drawn.has(keys[neighbour]))) {
    const inPicture = [...edgesAt(network, newcomer)].filter(
      ({ neighbour }) => chosen.has(neighbour) || drawn.has(keys[neighbour]),
    );
    inPicture.sort((a, b) => weights[b.edge] - weights[a.edge]);
    for (const { edge } of inPicture.slice(0, FURTHER_EDGES)) edges.add(edge);
  }
  return { edges: [...edges], remaining: count - chosen.size };
}

/** The edge from one node to another, if there is one. It is looked for at the end that has fewer. */
export function edgeBetween(network: Network, source: number, target: number): number | undefined {
  const { starts } = network.adjacency('both');
  const degreeOf = (node: number): number => starts[node + 1] - starts[node];
  const near = degreeOf(source) <= degreeOf(target) ? source : target;
  const far = near === source ? target : source;
  for (const { edge, neighbour } of edgesAt(network, near)) {
    if (neighbour === far && (!network.isDirected || network.sources[edge] === source)) return edge;
  }
  return undefined;
}
