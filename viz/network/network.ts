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

/** The edges by which a walk first reaches each node, and -1 for its start. `isOpen` says which edges it may take. */
export function walk(
  network: ViewedNetwork,
  start: number,
  isOpen: (edge: number, from: number) => boolean,
  depth = Infinity,
): Map<number, number> {
  const reached = new Map([[start, -1]]);
  let frontier = [start];
  for (let step = 0; step < depth && frontier.length > 0; step++) {
    const next: number[] = [];
    for (const node of frontier) {
      for (const edge of network.edgesAt[node]) {
        const neighbour = otherEnd(network, edge, node);
        if (reached.has(neighbour) || !isOpen(edge, node)) continue;
        reached.set(neighbour, edge);
        next.push(neighbour);
      }
    }
    frontier = next;
  }
  return reached;
}
