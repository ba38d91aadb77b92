// Nodes are revisited only when a neighbour has moved: Traag, Waltman and van Eck, "From Louvain to Leiden" (2019).
import type { Level } from './level';
import { sumOf } from './level';

export interface Search {
  resolution: number;
  random: () => number;
}

/** Without this margin, rounding could move a node back and forth for ever. */
const LEAST_GAIN = 1e-9;

export function shuffledNodes(order: number, random: () => number): Int32Array {
  const nodes = new Int32Array(order);
  for (let node = 0; node < order; node++) {
    const place = Math.floor(random() * (node + 1));
    nodes[node] = nodes[place];
    nodes[place] = node;
  }
  return nodes;
}

/**
 * Moves each node to the neighbouring community that gains the most modularity, until none would move. With
 * `mayLeave`, a node that is better off alone starts a community of its own.
 */
export function moveNodes(level: Level, communityOf: Int32Array, search: Search, mayLeave = false): void {
  const { starts, neighbours, weights, strengths } = level;
  const order = strengths.length;
  const total = sumOf(strengths);
  const communityStrengths = new Float64Array(order);
  const sizes = new Int32Array(order);
  for (let node = 0; node < order; node++) {
    communityStrengths[communityOf[node]] += strengths[node];
    sizes[communityOf[node]]++;
  }
  const unused: number[] = [];
  for (let community = 0; community < order; community++) if (sizes[community] === 0) unused.push(community);
  const ring = shuffledNodes(order, search.random);
  const isQueued = new Uint8Array(order).fill(1);
  const weightTo = new Float64Array(order);
  const touched = new Int32Array(order);

  let waiting = order;
  for (let head = 0; waiting > 0; head = (head + 1) % order) {
    const node = ring[head];
    const own = communityOf[node];
    const share = (search.resolution * strengths[node]) / total;
    const end = starts[node + 1];
    let touchedCount = 0;
    for (let i = starts[node]; i < end; i++) {
      const community = communityOf[neighbours[i]];
      if (weightTo[community] === 0) touched[touchedCount++] = community;
      weightTo[community] += weights[i];
    }
    communityStrengths[own] -= strengths[node];
    let best = own;
    let bestGain = weightTo[own] - communityStrengths[own] * share + LEAST_GAIN;
    for (let k = 0; k < touchedCount; k++) {
      const community = touched[k];
      const gain = weightTo[community] - communityStrengths[community] * share;
      if (gain > bestGain) {
        best = community;
        bestGain = gain;
      }
      weightTo[community] = 0;
    }
    if (mayLeave && bestGain < 0 && sizes[own] > 1) best = unused.pop()!;
    communityStrengths[best] += strengths[node];

    if (best !== own) {
      communityOf[node] = best;
      sizes[best]++;
      sizes[own]--;
      if (sizes[own] === 0) unused.push(own);
      for (let i = starts[node]; i < end; i++) {
        const neighbour = neighbours[i];
        if (isQueued[neighbour] || communityOf[neighbour] === best) continue;
        isQueued[neighbour] = 1;
        ring[(head + waiting) % order] = neighbour;
        waiting++;
      }
    }
    isQueued[node] = 0;
    waiting--;
  }
}
