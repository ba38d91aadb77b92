// The multilevel method of Karypis and Kumar, "A fast and high quality multilevel scheme for partitioning irregular
// graphs" (1998): shrink the network, split the small one, and improve the split at each size on the way back.
import type { Level } from '../communities/level';
import { merged, renumber, sumOf } from '../communities/level';
import { clustersOf } from './clusters';
import { bareCut, cutOfCloseSides, normalisedCut } from './costs';
import type { Goal, SizedLevel } from './split';
import { Split } from './split';

const DEFAULTS = {
  /** Chance matters most in small networks, so they are tried more often: about this many pairs in all. */
  pairsTried: 100_000,
  fewestTries: 4,
  mostTries: 12,
  /** The splits that are grown on the smallest network of each try. */
  starts: 6,
  /** Shrinking ends at so many nodes, or when a step keeps more than this share of them. */
  fewestNodes: 60,
  mostKept: 0.9,
};

/** A cluster may be `growth` times the size of a level's mean node, and at most this `share` of all accounts. */
interface ClusterLimit {
  growth: number;
  share: number;
}

/** No one limit suits every network, so the tries take these in turn. */
const CLUSTER_LIMITS: ClusterLimit[] = [
  { growth: 8, share: 0.08 },
  { growth: 64, share: 0.08 },
  { growth: 16, share: 0.04 },
  { growth: 256, share: 0.15 },
];

interface Search extends Goal, ClusterLimit {
  random: () => number;
}

const bestOf = (splits: Split[]): Split => splits.reduce((best, split) => (split.isBetterThan(best) ? split : best));

/** The best of some splits that each grow from one node: to the least size, or to nearly half of the accounts. */
function grownSplit(level: SizedLevel, search: Search): Split {
  const { sizes } = level;
  const nearlyHalf = Math.max(search.least, 0.45 * sumOf(sizes));
  const splits = Array.from({ length: DEFAULTS.starts }, (_unset, start) => {
    const sideOf = new Uint8Array(sizes.length);
    sideOf[Math.floor(search.random() * sizes.length)] = 1;
    new Split(level, sideOf, { least: start % 2 === 0 ? search.least : nearlyHalf, cost: bareCut }).improve();
    return new Split(level, sideOf, search).improve();
  });
  return bestOf(splits);
}

/** Splits a level by way of smaller ones. A split that is `given` is improved, and no cluster then crosses it. */
function multilevelSplit(level: SizedLevel, search: Search, given?: Uint8Array): Split {
  const order = level.sizes.length;
  const splitAsItIs = (): Split => (given ? new Split(level, given, search).improve() : grownSplit(level, search));
  if (order <= DEFAULTS.fewestNodes) return splitAsItIs();

  const most = sumOf(level.sizes) * Math.min(search.growth / order, search.share);
  const clusterOf = clustersOf(level, given ?? new Uint8Array(order), most, search.random);
  const clusters = renumber(clusterOf);
  if (clusters > DEFAULTS.mostKept * order) return splitAsItIs();

  const sizes = new Float64Array(clusters);
  const sideOfCluster = new Uint8Array(clusters);
  for (let node = 0; node < order; node++) {
    sizes[clusterOf[node]] += level.sizes[node];
    if (given) sideOfCluster[clusterOf[node]] = given[node];
  }
  const coarse = multilevelSplit({ ...merged(level, clusterOf, clusters), sizes }, search, given && sideOfCluster);
  const sideOf = new Uint8Array(order);
  for (let node = 0; node < order; node++) sideOf[node] = coarse.sideOf[clusterOf[node]];
  return new Split(level, sideOf, search).improve();
}

/**
 * Two sides of at least `least` nodes each, with as few edges between them as the search finds while each side has
 * at least as many inside. Where it finds no such sides, it lowers the normalised cut. The network must be connected.
 */
export function bisect(whole: Level, least: number, random: () => number): Split {
  const level = { ...whole, sizes: new Float64Array(whole.strengths.length).fill(1) };
  const { pairsTried, fewestTries, mostTries } = DEFAULTS;
  const pairs = whole.neighbours.length / 2;
  const tries = Math.max(fewestTries, Math.min(mostTries, Math.floor(pairsTried / pairs)));
  const splits = Array.from({ length: tries }, (_unset, turn) =>
    multilevelSplit(level, { least, cost: cutOfCloseSides, random, ...CLUSTER_LIMITS[turn % CLUSTER_LIMITS.length] }),
  );
  const best = bestOf(splits);
  const cost = best.looseness > 0 ? normalisedCut : cutOfCloseSides;
  return multilevelSplit(level, { least, cost, random, ...CLUSTER_LIMITS[0] }, best.sideOf);
}
