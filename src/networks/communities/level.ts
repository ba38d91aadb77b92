// The form of a network that Louvain and Leiden work on, at every level of merging.
import type { Network } from '../network';
import { strengths as strengthsOf } from '../strengths';

/** An undirected network. A node's `strength` also counts the edges inside it, which have no entries. */
export interface Level {
  starts: Int32Array;
  neighbours: Int32Array;
  weights: Float64Array;
  strengths: Float64Array;
}

/** Each node in a community of its own. */
export function singletons(order: number): Int32Array {
  const nodes = new Int32Array(order);
  for (let node = 0; node < order; node++) nodes[node] = node;
  return nodes;
}

export function sumOf(values: Float64Array): number {
  let sum = 0;
  for (let i = 0; i < values.length; i++) sum += values[i];
  return sum;
}

/** The network with its direction ignored. Two nodes that link to each other have two entries. */
export function weightedLevel(network: Network): Level {
  const { starts, neighbours, edges } = network.adjacency('both');
  const weights = new Float64Array(edges.length);
  for (let i = 0; i < edges.length; i++) weights[i] = network.weights[edges[i]];
  return { starts, neighbours, weights, strengths: strengthsOf(network) };
}

/** Each pair of linked nodes is joined once, with a weight of 1. */
export function unweightedLevel(network: Network): Level {
  const { order, sources, targets } = network;
  const { starts, neighbours, weights } = merged(weightedLevel(network), singletons(order), order);
  const strengths = new Float64Array(order).map((_zero, node) => starts[node + 1] - starts[node]);
  sources.forEach((source, edge) => {
    if (source === targets[edge]) strengths[source] += 2;
  });
  return { starts, neighbours, weights: weights.fill(1), strengths };
}

/** Renumbers communities from 0 in place, and gives how many there are. */
export function renumber(communityOf: Int32Array): number {
  const numbers = new Int32Array(communityOf.length).fill(-1);
  let count = 0;
  for (let node = 0; node < communityOf.length; node++) {
    if (numbers[communityOf[node]] < 0) numbers[communityOf[node]] = count++;
    communityOf[node] = numbers[communityOf[node]];
  }
  return count;
}

/** The network whose nodes are the communities. */
export function merged(level: Level, communityOf: Int32Array, count: number): Level {
  const firstMember = new Int32Array(count).fill(-1);
  const nextMember = new Int32Array(communityOf.length);
  for (let node = 0; node < communityOf.length; node++) {
    nextMember[node] = firstMember[communityOf[node]];
    firstMember[communityOf[node]] = node;
  }
  const starts = new Int32Array(count + 1);
  const strengths = new Float64Array(count);
  const neighbours = new Int32Array(level.neighbours.length);
  const weights = new Float64Array(level.neighbours.length);
  const entryOf = new Int32Array(count).fill(-1);
  let size = 0;
  for (let community = 0; community < count; community++) {
    const start = size;
    for (let node = firstMember[community]; node >= 0; node = nextMember[node]) {
      strengths[community] += level.strengths[node];
      for (let i = level.starts[node], end = level.starts[node + 1]; i < end; i++) {
        const other = communityOf[level.neighbours[i]];
        if (other === community) continue;
        if (entryOf[other] < start) {
          entryOf[other] = size;
          neighbours[size] = other;
          size++;
        }
        weights[entryOf[other]] += level.weights[i];
      }
    }
    starts[community + 1] = size;
  }
  return { starts, neighbours: neighbours.subarray(0, size), weights: weights.subarray(0, size), strengths };
}

/** Newman and Girvan's modularity (2004), with Reichardt and Bornholdt's resolution (2006). */
export function modularityOf(level: Level, communityOf: Int32Array, resolution: number): number {
  const { starts, neighbours, weights, strengths } = level;
  const total = sumOf(strengths);
  if (total === 0) return 0;
  const communityStrengths = new Float64Array(strengths.length + 1);
  let between = 0;
  for (let node = 0; node < strengths.length; node++) {
    const own = communityOf[node];
    communityStrengths[own] += strengths[node];
    for (let i = starts[node], end = starts[node + 1]; i < end; i++) {
      if (communityOf[neighbours[i]] !== own) between += weights[i];
    }
  }
  const expectedWithin = sumOf(communityStrengths.map((strength) => (strength / total) ** 2));
  return 1 - between / total - resolution * expectedWithin;
}
