// Blondel, Guillaume, Lambiotte and Lefebvre, "Fast unfolding of communities in large networks" (2008).
import type { Level } from './level';
import { merged, renumber, singletons } from './level';
import type { Search } from './move-nodes';
import { moveNodes } from './move-nodes';

/** Each node's community, by any numbering. A community may be in several pieces. */
export function louvain(level: Level, search: Search): Int32Array {
  const communityOf = singletons(level.strengths.length);
  moveNodes(level, communityOf, search);
  const count = renumber(communityOf);
  if (count === communityOf.length) return communityOf;
  const coarser = louvain(merged(level, communityOf, count), search);
  return communityOf.map((community) => coarser[community]);
}
