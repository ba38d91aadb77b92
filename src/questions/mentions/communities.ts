import { degrees } from '../../networks/degrees';
import { IndexedNetwork } from '../../networks/network';
import { compareNames } from '../../text/order';
import type { Question } from '../question';
import { RANKING_LENGTH } from '../question';
import type { LinkOptions } from './links';
import { mentionEdges } from './links';

const NAMES_SHOWN = 3;

export interface CommunityRow {
  /** 1 is the largest. */
  community: number;
  size: number;
  /** The members whom the most users mention. */
  topUsers: string[];
  /** The hashtags in the most of its members' tweets. */
  topHashtags: string[];
}

const leaders = (scores: Map<string, number>): string[] =>
  [...scores]
    .sort((a, b) => b[1] - a[1] || compareNames(a[0], b[0]))
    .slice(0, NAMES_SHOWN)
    .map(([name]) => name);

export const mentionsCommunities: Question<LinkOptions, CommunityRow> = {
  columns: () => ['community', { name: 'size', bar: true }, 'topUsers', 'topHashtags'],
  defaultLimit: RANKING_LENGTH,

  async ask(inquiry, options) {
    const network = new IndexedNetwork(await mentionEdges(inquiry, options));
    const communityOf = (await import('../../networks/communities')).communities(network);
    const counts = degrees(network);
    const shown: { members: Map<string, number>; hashtags: Map<string, number> }[] = [];
    communityOf.forEach((community, node) => {
      if (community > options.limit) return;
      shown[community - 1] ??= { members: new Map(), hashtags: new Map() };
      shown[community - 1].members.set(network.names[node], counts[node].inDegree);
    });

    const uses = await inquiry.traverse<{ author: string; hashtag: string; tweets: number }>({
      where: [{ field: 'author', is: 'present' }],
      by: ['author', 'hashtag'],
      measures: { tweets: { take: 'count' } },
    });
    for (const { author, hashtag, tweets } of uses) {
      const node = network.numberOf(author);
      const hashtags = node === undefined ? undefined : shown.at(communityOf[node] - 1)?.hashtags;
      hashtags?.set(hashtag, (hashtags.get(hashtag) ?? 0) + tweets);
    }

    return shown.map(({ members, hashtags }, i) => ({
      community: i + 1,
      size: members.size,
      topUsers: leaders(members),
      topHashtags: leaders(hashtags),
    }));
  },
};
