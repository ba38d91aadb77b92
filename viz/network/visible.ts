import { NO_BIN } from '../../src/output/page/page-data';
import { type Choices, countsPart } from './choices';
import { groupOf } from './groups';
import { type ViewedNetwork, otherEnd, walk } from './network';

export interface Path {
  /** In the order that they are walked. */
  nodes: number[];
  edges: number[];
  /** Some step runs against the direction of its edge, since no path follows them all. */
  isAgainstDirection: boolean;
}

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

function shortestPath(network: ViewedNetwork, weights: number[], from: number, to: number): Path | undefined {
  for (const isAgainstDirection of network.isDirected ? [false, true] : [false]) {
    const mayReverse = isAgainstDirection || !network.isDirected;
    const reached = walk(
      network,
      from,
      (edge, node) => weights[edge] > 0 && (mayReverse || network.edges[edge].source === node),
    );
    if (!reached.has(to)) continue;
    const path = { nodes: [to], edges: [] as number[], isAgainstDirection };
    while (path.nodes[0] !== from) {
      path.edges.unshift(reached.get(path.nodes[0])!);
      path.nodes.unshift(otherEnd(network, path.edges[0], path.nodes[0]));
    }
    return path;
  }
  return undefined;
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
    const path = shortestPath(network, weights, node, to);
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
    const reached = walk(network, ego.centre, isOpen, ego.depth);
    isShown = nodes.map((_, place) => reached.has(place));
  }
  if (node !== undefined) isShown[node] = true;
  const weights = chosen.map((weight, edge) => (isOpen(edge) ? weight : 0));
  return { chosen, weights, isShown, growth, ...picked(network, choices, weights) };
}

export const placesOf = (flags: readonly (number | boolean)[]): number[] =>
  [...flags.keys()].filter((place) => flags[place]);
