import { adjacencyOf } from '../../src/networks/adjacency';
import type { Network } from '../../src/networks/network';
import type { PageNetwork } from '../../src/output/page/page-data';

/** Nodes and edges go by their places in the lists. */
export interface ViewedNetwork extends PageNetwork {
  /** Each node's label as it is shown. */
  names: string[];
  /** Each node's edges. */
  edgesAt: number[][];
}

export function networkOf(data: PageNetwork): ViewedNetwork {
  const edgesAt = data.nodes.map((): number[] => []);
  data.edges.forEach(({ source, target }, edge) => {
    edgesAt[source].push(edge);
    if (target !== source) edgesAt[target].push(edge);
  });
  return { ...data, names: data.nodes.map(({ label }) => data.wording.sign + label), edgesAt };
}

export const otherEnd = ({ edges }: ViewedNetwork, edge: number, node: number): number =>
  edges[edge].source === node ? edges[edge].target : edges[edge].source;

/** The nodes at the other ends of a node's edges, the heaviest first. */
export const strongestNeighbours = (network: ViewedNetwork, node: number): number[] =>
  network.edgesAt[node]
    .toSorted((a, b) => network.edges[b].weight - network.edges[a].weight)
    .map((edge) => otherEnd(network, edge, node));

/** What a search for paths needs, with only the edges that are open. Nodes and edges keep their places. */
export function openPart(
  { nodes, edges, isDirected }: ViewedNetwork,
  isOpen: (edge: number) => boolean,
): Pick<Network, 'adjacency'> {
  const columns = {
    sources: Int32Array.from(edges, ({ source }) => source),
    // A closed edge becomes a loop, which leads nowhere.
    targets: Int32Array.from(edges, ({ source, target }, edge) => (isOpen(edge) ? target : source)),
    weights: Float64Array.from(edges, ({ weight }) => weight),
  };
  return { adjacency: (direction) => adjacencyOf(nodes.length, columns, isDirected ? direction : 'both') };
}
