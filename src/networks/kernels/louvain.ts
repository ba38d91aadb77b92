// Nodes are revisited only when a neighbour has moved: Traag, Waltman and van Eck, "From Louvain to Leiden" (2019).
import type { IndexedNetwork } from '../network';

/** An undirected network. A node's `strength` also counts the edges inside it, which have no entries. */
interface Level {
  starts: Int32Array;
  neighbours: Int32Array;
  weights: Float64Array;
  strengths: Float64Array;
}

function firstLevel(network: IndexedNetwork): Level {
  const { starts, neighbours, edges } = network.adjacency('both');
  const weights = new Float64Array(edges.length);
  const strengths = new Float64Array(network.order);
  for (let i = 0; i < edges.length; i++) weights[i] = network.weights[edges[i]];
  for (let edge = 0; edge < network.size; edge++) {
    strengths[network.sources[edge]] += network.weights[edge];
    strengths[network.targets[edge]] += network.weights[edge];
  }
  return { starts, neighbours, weights, strengths };
}

function shuffledNodes(order: number, random: () => number): Int32Array {
  const nodes = new Int32Array(order);
  for (let node = 0; node < order; node++) {
    const place = Math.floor(random() * (node + 1));
    nodes[node] = nodes[place];
    nodes[place] = node;
  }
  return nodes;
}

/** Moves each node to the neighbouring community that gains the most modularity, until none would move. */
function moveNodes(
  { starts, neighbours, weights, strengths }: Level,
  communityOf: Int32Array,
  random: () => number,
): void {
  const order = strengths.length;
  const total = strengths.reduce((sum, strength) => sum + strength, 0);
  const communityStrengths = new Float64Array(order);
  for (let node = 0; node < order; node++) communityStrengths[communityOf[node]] += strengths[node];
  const ring = shuffledNodes(order, random);
  const isQueued = new Uint8Array(order).fill(1);
  const weightTo = new Float64Array(order);
  const touched = new Int32Array(order);

  let waiting = order;
  for (let head = 0; waiting > 0; head = (head + 1) % order) {
    const node = ring[head];
    const own = communityOf[node];
    const share = strengths[node] / total;
    let touchedCount = 0;
    for (let i = starts[node]; i < starts[node + 1]; i++) {
      const community = communityOf[neighbours[i]];
      if (weightTo[community] === 0) touched[touchedCount++] = community;
      weightTo[community] += weights[i];
    }
    communityStrengths[own] -= strengths[node];
    let best = own;
    // Without the margin, rounding could move a node back and forth for ever.
    let bestGain = weightTo[own] - communityStrengths[own] * share + 1e-9;
    for (let k = 0; k < touchedCount; k++) {
      const community = touched[k];
      const gain = weightTo[community] - communityStrengths[community] * share;
      if (gain > bestGain) {
        best = community;
        bestGain = gain;
      }
      weightTo[community] = 0;
    }
    communityStrengths[best] += strengths[node];
    communityOf[node] = best;
    if (best !== own) {
      for (let i = starts[node]; i < starts[node + 1]; i++) {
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

/** Renumbers communities from 0 in place, and gives how many there are. */
function renumber(communityOf: Int32Array): number {
  const numbers = new Int32Array(communityOf.length).fill(-1);
  let count = 0;
  for (let node = 0; node < communityOf.length; node++) {
    if (numbers[communityOf[node]] < 0) numbers[communityOf[node]] = count++;
    communityOf[node] = numbers[communityOf[node]];
  }
  return count;
}

/** The network whose nodes are the communities. */
function merged(level: Level, communityOf: Int32Array, count: number): Level {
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
    for (let node = firstMember[community]; node >= 0; node = nextMember[node]) {
      strengths[community] += level.strengths[node];
      for (let i = level.starts[node]; i < level.starts[node + 1]; i++) {
        const other = communityOf[level.neighbours[i]];
        if (other === community) continue;
        if (entryOf[other] < starts[community]) {
          entryOf[other] = size;
          neighbours[size] = other;
          size++;
        }
        weights[entryOf[other]] += level.weights[i];
      }
    }
    starts[community + 1] = size;
  }
  return { starts, neighbours: neighbours.slice(0, size), weights: weights.slice(0, size), strengths };
}

function partition(level: Level, random: () => number): Int32Array {
  const communityOf = new Int32Array(level.strengths.length).map((_zero, node) => node);
  moveNodes(level, communityOf, random);
  const count = renumber(communityOf);
  if (count === communityOf.length) return communityOf;
  const coarser = partition(merged(level, communityOf, count), random);
  return communityOf.map((community) => coarser[community]);
}

/** Each node's community, by any numbering. */
export const louvainPartition = (network: IndexedNetwork, random: () => number): Int32Array =>
  partition(firstLevel(network), random);
