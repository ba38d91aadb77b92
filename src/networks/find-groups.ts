// The groups that are worked out from a network, where the user gives none.
import type { CampOptions } from './camps/options';
import { FEWEST_TO_SPLIT } from './camps/options';
import type { CommunityOptions } from './communities/options';
import { largestPart } from './components';
import type { Network } from './network';
import { simpleNetwork } from './simple-network';

export const NO_GROUP = -1;

export const FOUND_KINDS = ['camp', 'community'] as const;
export type FoundKind = (typeof FOUND_KINDS)[number];

export const foundKindOf = (name: string): FoundKind | undefined =>
  FOUND_KINDS.find((kind) => kind === name.toLowerCase());

/** How groups are found. It is plain data, so that a thread can do the same on a rewired network. */
export interface Finding extends CampOptions, CommunityOptions {
  kind: FoundKind;
}

export interface FoundGroups {
  /** Each node's group, numbered from 0 by falling size, or `NO_GROUP`. */
  groupOf: Int32Array;
  count: number;
}

async function findCamps(network: Network, options: CampOptions): Promise<FoundGroups> {
  const groupOf = new Int32Array(network.order).fill(NO_GROUP);
  const part = largestPart(simpleNetwork(network));
  if (part.order < FEWEST_TO_SPLIT) return { groupOf, count: 0 };
  const { campsOf } = await import('./camps/camps');
  campsOf(part, options).forEach((camp, node) => {
    groupOf[network.numberOf(part.keys[node])!] = camp;
  });
  return { groupOf, count: 2 };
}

export async function findGroups(network: Network, finding: Finding): Promise<FoundGroups> {
  if (finding.kind === 'camp') return findCamps(network, finding);
  const { partitionOf } = await import('./communities/partition');
  const { communityOf, count } = partitionOf(network, finding);
  return { groupOf: communityOf.map((community) => community - 1), count };
}
