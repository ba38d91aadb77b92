// Traag, Waltman and van Eck, "From Louvain to Leiden: guaranteeing well-connected communities" (2019).
// A round costs a few passes over the edges.
import { DisjointSets } from '../../analysis/arrays/disjoint-sets';
import type { Level } from './level';
import { merged, modularityOf, renumber, singletons, sumOf } from './level';
import type { Search } from './move-nodes';
import { moveNodes, shuffledNodes } from './move-nodes';

const DEFAULTS = {
  /** Rounds go on while one gains this much modularity. */
  leastGain: 0.0005,
  /** Chance matters most in small networks, so they are tried several times: about this many edges in all. */
  edgesTried: 150_000,
  mostTries: 8,
};

/** For each node, the weight of its edges to the rest of its community. */
function weightsWithin({ starts, neighbours, weights }: Level, communityOf: Int32Array): Float64Array {
  const within = new Float64Array(communityOf.length);
  for (let node = 0; node < communityOf.length; node++) {
    for (let i = starts[node], end = starts[node + 1]; i < end; i++) {
      if (communityOf[neighbours[i]] === communityOf[node]) within[node] += weights[i];
    }
  }
  return within;
}

/**
 * Splits each community into well-connected pieces. Every node begins alone, and one that is still alone joins the
 * neighbouring piece of its community that gains the most.
 */
function refine(level: Level, communityOf: Int32Array, { resolution, random }: Search): Int32Array {
  const { starts, neighbours, weights, strengths } = level;
  const order = strengths.length;
  const perStrength = resolution / sumOf(strengths);
  const communityStrengths = new Float64Array(order);
  for (let node = 0; node < order; node++) communityStrengths[communityOf[node]] += strengths[node];

  // A piece has the number of the node that it grew from.
  const pieceOf = singletons(order);
  const pieceStrengths = strengths.slice();
  const weightToRest = weightsWithin(level, communityOf);
  const hasGrown = new Uint8Array(order);
  const isWellConnected = (piece: number): boolean => {
    const rest = communityStrengths[communityOf[piece]] - pieceStrengths[piece];
    return weightToRest[piece] >= perStrength * pieceStrengths[piece] * rest;
  };

  const weightTo = new Float64Array(order);
  const touched = new Int32Array(order);
  const nodes = shuffledNodes(order, random);
  for (let turn = 0; turn < order; turn++) {
    const node = nodes[turn];
    if (hasGrown[node] || !isWellConnected(node)) continue;
    let touchedCount = 0;
    for (let i = starts[node], end = starts[node + 1]; i < end; i++) {
      if (communityOf[neighbours[i]] !== communityOf[node]) continue;
      const piece = pieceOf[neighbours[i]];
      if (weightTo[piece] === 0) touched[touchedCount++] = piece;
      weightTo[piece] += weights[i];
    }
    let best = node;
    let bestGain = 0;
    for (let k = 0; k < touchedCount; k++) {
      const piece = touched[k];
      const gain = weightTo[piece] - perStrength * strengths[node] * pieceStrengths[piece];
      if (gain < bestGain || !isWellConnected(piece)) continue;
      best = piece;
      bestGain = gain;
    }
    if (best !== node) {
      pieceOf[node] = best;
      hasGrown[best] = 1;
      pieceStrengths[best] += strengths[node];
      weightToRest[best] += weightToRest[node] - 2 * weightTo[best];
    }
    for (let k = 0; k < touchedCount; k++) weightTo[touched[k]] = 0;
  }
  return pieceOf;
}

/** One round, which improves a partition in place: move nodes, refine, merge the pieces, and do the same with those. */
function improve(level: Level, communityOf: Int32Array, search: Search): void {
  const order = communityOf.length;
  moveNodes(level, communityOf, search, true);
  if (renumber(communityOf) === order) return;

  const refined = refine(level, communityOf, search);
  // Where no node joined another, merging the communities themselves still makes progress.
  const pieceOf = renumber(refined) < order ? refined : communityOf.slice();
  const pieces = renumber(pieceOf);
  const communityOfPiece = new Int32Array(pieces);
  for (let node = 0; node < order; node++) communityOfPiece[pieceOf[node]] = communityOf[node];
  improve(merged(level, pieceOf, pieces), communityOfPiece, search);
  for (let node = 0; node < order; node++) communityOf[node] = communityOfPiece[pieceOf[node]];
}

/** Makes each connected part of a community a community of its own, which can only raise the modularity. */
function connectedParts({ starts, neighbours }: Level, communityOf: Int32Array): Int32Array {
  const sets = new DisjointSets(communityOf.length);
  for (let node = 0; node < communityOf.length; node++) {
    for (let i = starts[node]; i < starts[node + 1]; i++) {
      if (communityOf[neighbours[i]] === communityOf[node]) sets.join(neighbours[i], node);
    }
  }
  return sets.roots();
}

function oneTry(level: Level, search: Search): { communityOf: Int32Array; modularity: number } {
  const communityOf = singletons(level.strengths.length);
  let modularity = -Infinity;
  let gain = Infinity;
  while (gain >= DEFAULTS.leastGain) {
    improve(level, communityOf, search);
    const improved = modularityOf(level, communityOf, search.resolution);
    gain = improved - modularity;
    modularity = improved;
  }
  return { communityOf, modularity };
}

/** Each node's community, by any numbering. Every community is connected. */
export function leiden(level: Level, search: Search): Int32Array {
  const edges = level.neighbours.length / 2;
  const tries = Math.min(DEFAULTS.mostTries, Math.floor(DEFAULTS.edgesTried / edges));
  let best = oneTry(level, search);
  for (let tried = 1; tried < tries; tried++) {
    const next = oneTry(level, search);
    if (next.modularity > best.modularity) best = next;
  }
  return connectedParts(level, best.communityOf);
}
