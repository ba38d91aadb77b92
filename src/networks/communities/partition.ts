import type { Network } from '../network';
import { seededRandom } from '../random';
import { leiden } from './leiden';
import type { Level } from './level';
import { modularityOf, singletons, unweightedLevel, weightedLevel } from './level';
import { louvain } from './louvain';
import type { Search } from './move-nodes';
import type { CommunityOptions } from './options';

export interface Partition {
  /** Each node's community, numbered from 1 by falling size. */
  communityOf: Int32Array;
  count: number;
  /** With the weights that the communities were found with, but at resolution 1, so that any two can be compared. */
  modularity: number;
  /** The network as the search saw it. */
  level: Level;
}

function numberedBySize(found: Int32Array): Pick<Partition, 'communityOf' | 'count'> {
  const sizes = new Map<number, number>();
  for (const community of found) sizes.set(community, (sizes.get(community) ?? 0) + 1);
  const largestFirst = [...sizes.keys()].sort((a, b) => sizes.get(b)! - sizes.get(a)!);
  const numbers = new Map(largestFirst.map((community, rank) => [community, rank + 1]));
  return { communityOf: found.map((community) => numbers.get(community)!), count: numbers.size };
}

function remembered(
  network: Network,
  options: CommunityOptions,
  find: (level: Level, search: Search) => Int32Array,
): Partition {
  const { algorithm = 'leiden', resolution = 1, unweighted = false } = options;
  return network.remembered(`communities ${algorithm} ${resolution} ${unweighted}`, () => {
    const level = unweighted ? unweightedLevel(network) : weightedLevel(network);
    const found = network.size > 0 ? find(level, { resolution, random: seededRandom() }) : singletons(network.order);
    const { communityOf, count } = numberedBySize(found);
    return { communityOf, count, modularity: modularityOf(level, communityOf, 1), level };
  });
}

/** The network's communities. Direction is ignored, and the search is seeded. */
export const partitionOf = (network: Network, options: CommunityOptions): Partition =>
  remembered(network, options, options.algorithm === 'louvain' ? louvain : leiden);

/** Spares the search with no options, whose outcome is known. */
export const restorePartition = (network: Network, communityOf: Int32Array): Partition =>
  remembered(network, {}, () => communityOf);

/** The communities that a node attribute states, numbered from 1. */
export function statedPartition(network: Network, attribute: string): Partition {
  const stated = network.nodeAttribute(attribute);
  const communityOf = Int32Array.from(network.keys, (_key, node) => Number(stated?.at(node)));
  const count = communityOf.reduce((most, community) => Math.max(most, community), 0);
  const level = weightedLevel(network);
  return { communityOf, count, modularity: modularityOf(level, numberedBySize(communityOf).communityOf, 1), level };
}
