// The random-walk score of Garimella, De Francisci Morales, Gionis and Mathioudakis, "Quantifying controversy on social
// media" (2018). The chances are solved for, by conjugate gradients, so no walk is sampled. A step of that method is
// one pass over the edges.
import type { Adjacency } from '../adjacency';
import { placesWhere } from '../network';
import { topCandidates } from '../ranking';
import type { Sides } from './sides';

const DEFAULTS = {
  /** Walks end at so many accounts of each side, as in Salloum, Chen and Kivelä (2022). */
  hubs: 10,
  /** Solving ends when the error has fallen to this share of what it was. */
  tolerance: 1e-8,
};

/** The nodes of a side that have the most neighbours. Of equal ones, the earlier. */
function hubsAmong(members: Int32Array, degrees: Float64Array): number[] {
  const scores = Float64Array.from(members, (node) => degrees[node]);
  return topCandidates(scores, DEFAULTS.hubs)
    .sort((a, b) => scores[b] - scores[a])
    .slice(0, DEFAULTS.hubs)
    .map((place) => members[place]);
}

function sumOverNeighbours({ starts, neighbours }: Adjacency, values: Float64Array, node: number): number {
  let sum = 0;
  for (let i = starts[node], end = starts[node + 1]; i < end; i++) sum += values[neighbours[i]];
  return sum;
}

/** For each node, the chance that the first hub which a walk from it meets is among `ends`. `others` are not hubs. */
function chancesOfEnding(
  adjacency: Adjacency,
  degrees: Float64Array,
  others: Int32Array,
  ends: number[],
): Float64Array {
  const chances = new Float64Array(degrees.length);
  for (const hub of ends) chances[hub] = 1;

  // Each other node's chance must be the mean of its neighbours'. The residual is how far it is from that.
  const residuals = new Float64Array(degrees.length);
  const direction = new Float64Array(degrees.length);
  const change = new Float64Array(degrees.length);
  let error = 0;
  for (let i = 0; i < others.length; i++) {
    const node = others[i];
    residuals[node] = sumOverNeighbours(adjacency, chances, node);
    direction[node] = residuals[node] / degrees[node];
    error += residuals[node] * direction[node];
  }

  const allowedError = error * DEFAULTS.tolerance ** 2;
  while (error > allowedError) {
    let curvature = 0;
    for (let i = 0; i < others.length; i++) {
      const node = others[i];
      change[node] = degrees[node] * direction[node] - sumOverNeighbours(adjacency, direction, node);
      curvature += direction[node] * change[node];
    }
    const step = error / curvature;
    let nextError = 0;
    for (let i = 0; i < others.length; i++) {
      const node = others[i];
      chances[node] += step * direction[node];
      residuals[node] -= step * change[node];
      nextError += (residuals[node] * residuals[node]) / degrees[node];
    }
    for (let i = 0; i < others.length; i++) {
      const node = others[i];
      direction[node] = residuals[node] / degrees[node] + (nextError / error) * direction[node];
    }
    error = nextError;
  }
  return chances;
}

/**
 * A walk starts on either side with equal chance, at any of its accounts, and takes random steps until one reaches a
 * hub. With P(A|B) the chance that a walk which ends on side B began on A, the score is P(0|0) P(1|1) − P(1|0) P(0|1).
 */
export function randomWalkScore({ network, sideOf }: Sides): number {
  const adjacency = network.adjacency('both');
  const { starts } = adjacency;
  const degrees = new Float64Array(network.order).map((_zero, node) => starts[node + 1] - starts[node]);
  const members = [0, 1].map((side) => placesWhere(network.order, (node) => sideOf[node] === side));
  const hubs = members.map((nodes) => hubsAmong(nodes, degrees));
  const allHubs = new Set(hubs.flat());
  const others = placesWhere(network.order, (node) => !allHubs.has(node));

  /** P(side|side). */
  const beganWhereItEnds = (side: number): number => {
    const chances = chancesOfEnding(adjacency, degrees, others, hubs[side]);
    const meanChanceFrom = (nodes: Int32Array): number =>
      nodes.reduce((sum, node) => sum + sumOverNeighbours(adjacency, chances, node) / degrees[node], 0) / nodes.length;
    const fromOwn = meanChanceFrom(members[side]);
    return fromOwn / (fromOwn + meanChanceFrom(members[1 - side]));
  };
  // The formula above comes to this, since P(1|0) is 1 − P(0|0), and likewise for the other side.
  return beganWhereItEnds(0) + beganWhereItEnds(1) - 1;
}
