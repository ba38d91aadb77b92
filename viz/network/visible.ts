import { breadthFirst } from '../../src/networks/breadth-first';
import { NO_BIN } from '../../src/output/page/page-data';
import { type Path, shortestPath } from '../../src/output/page/shortest-path';
import { type Choices, countsPart } from './choices';
import { groupOf } from './groups';
import { type ViewedNetwork, openPart, otherEnd } from './network';

/** What the choices leave of a network. */
export interface Visible {
  /** Each edge's weight within the chosen kinds and time. */
  chosen: number[];
  /** The same, but 0 for a hidden edge. */
  weights: number[];
  isShown: boolean[];
  /** The share of each node's weight that is within the chosen kinds and time. */
  growth: number[];
  /** What stands out while something is picked. */
  lit?: { nodes: ReadonlySet<number>; edges: ReadonlySet<number> };
  path?: Path;
}

function chosenWeights({ edges, kinds, nodes }: ViewedNetwork, choices: Choices): number[] {
  if (!countsPart(choices)) return edges.map(({ weight }) => weight);
  const { bins, hiddenKinds } = choices;
  const isHidden = kinds.map((kind) => hiddenKinds.includes(kind));
  const [from, until] = bins ?? [-Infinity, Infinity];
  const isActive = nodes.map(() => false);
  const weights = edges.map(({ source, target, activity }) => {
    let weight = 0;
    for (let i = 0; i < activity.length; i += 3)
      if (activity[i] >= from && activity[i] < until && !isHidden[activity[i + 1]]) weight += activity[i + 2];
    if (weight > 0) {
      isActive[target] = true;
      isActive[source] = true;
    }
    return weight;
  });
  edges.forEach(({ source, target, weight, activity: [bin, kind] }, edge) => {
    if (bin === NO_BIN.timeless && !isHidden[kind] && isActive[source] && isActive[target]) weights[edge] = weight;
  });
  return weights;
}

function picked(
  network: ViewedNetwork,
  { node, edge, to, ego }: Choices,
  weights: number[],
): Pick<Visible, 'lit' | 'path'> {
  if (edge !== undefined) {
    const { source, target } = network.edges[edge];
    return { lit: { nodes: new Set([source, target]), edges: new Set([edge]) } };
  }
  if (node === undefined) return {};
  if (to !== undefined) {
    const open = openPart(network, (each) => weights[each] > 0);
    const path = shortestPath(open, node, to);
    return { path, lit: { nodes: new Set(path?.nodes ?? [node, to]), edges: new Set(path?.edges) } };
  }
  if (ego?.centre === node) return {};
  const edges = network.edgesAt[node].filter((each) => weights[each] > 0);
  return {
    lit: { nodes: new Set([node, ...edges.map((each) => otherEnd(network, each, node))]), edges: new Set(edges) },
  };
}

/** The filters apply in this order: kind and time, weight and what is put away, degree, the legend's group, and the ego view. */
export function visibleOf(network: ViewedNetwork, choices: Choices): Visible {
  const { nodes, edges, edgesAt } = network;
  const { minWeight, minDegree, group, colour, node, ego } = choices;
  const chosen = chosenWeights(network, choices);
  const sum = (around: number[], term: (edge: number) => number): number =>
    around.reduce((total, edge) => total + term(edge), 0);
  const growthOf = (around: number[]): number =>
    sum(around, (edge) => chosen[edge]) / sum(around, (edge) => edges[edge].weight);
  const growth = edgesAt.map((around) => (around.length > 0 ? growthOf(around) : 1));
  // A network file's weights may be fractions, and the least setting keeps those too.
  const isHeavy = (edge: number): boolean => (minWeight > 1 ? chosen[edge] >= minWeight : chosen[edge] > 0);
  const away = new Set(choices.putAway);
  const counts = (edge: number): boolean =>
    isHeavy(edge) && !away.has(edges[edge].source) && !away.has(edges[edge].target);
  const isJoined = (around: number[]): boolean =>
    around.length === 0 ? minDegree <= 1 && !choices.bins : around.filter(counts).length >= minDegree;

  let isShown = edgesAt.map(
    (around, place) =>
      !away.has(place) && isJoined(around) && (group === undefined || groupOf(nodes[place], colour) === group),
  );
  if (ego) isShown[ego.centre] = true;
  const isOpen = (edge: number): boolean => isHeavy(edge) && isShown[edges[edge].source] && isShown[edges[edge].target];
  if (ego) {
    const reached = breadthFirst(openPart(network, isOpen), ego.centre, 'both', ego.depth);
    isShown = nodes.map((_, place) => reached.has(place));
  }
  if (node !== undefined) isShown[node] = true;
  const weights = chosen.map((weight, edge) => (isOpen(edge) ? weight : 0));
  return { chosen, weights, isShown, growth, ...picked(network, choices, weights) };
}

export const placesOf = (flags: readonly (number | boolean)[]): number[] =>
  [...flags.keys()].filter((place) => flags[place]);
