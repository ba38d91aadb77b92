import { topCandidates } from '../../networks/top-candidates';
import { compareNames } from '../../model/text/order';
import type { Question } from '../question';
import { RANKING_LENGTH } from '../question';
import type { LinkOptions } from './links';
import { indexedMentions, LINK_OPTIONS } from './links';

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

function leaders(scores: Map<number, number>, names: readonly string[]): string[] {
  const numbers = [...scores.keys()];
  const values = [...scores.values()];
  return topCandidates(values, NAMES_SHOWN)
    .sort((a, b) => values[b] - values[a] || compareNames(names[numbers[a]], names[numbers[b]]))
    .slice(0, NAMES_SHOWN)
    .map((place) => names[numbers[place]]);
}

export const mentionsCommunities: Question<LinkOptions, CommunityRow> = {
  options: LINK_OPTIONS,
  columns: () => ['community', { name: 'size', bar: true }, 'topUsers', 'topHashtags'],
  defaultLimit: RANKING_LENGTH,

  linksOnly: true,
  async ask(context, options) {
    const network = await indexedMentions(context, options);
    const [{ size, names, columns }, communityOf] = await Promise.all([
      context.numbered({
        where: [{ field: 'author', is: 'present' }],
        by: ['author', 'hashtag'],
        measures: { tweets: { take: 'count' } },
      }),
      import('../../networks/communities').then(({ communities }) => communities(network)),
    ]);
    const inDegrees = new Int32Array(network.order);
    for (const target of network.targets) inDegrees[target]++;
    const shown: { members: Map<number, number>; hashtags: Map<number, number> }[] = [];
    communityOf.forEach((community, node) => {
      if (community > options.limit) return;
      shown[community - 1] ??= { members: new Map(), hashtags: new Map() };
      shown[community - 1].members.set(node, inDegrees[node]);
    });

    const tallies = names.users.map((user) => shown[communityOf[network.numberOf(user) ?? -1] - 1]?.hashtags);
    for (let row = 0; row < size; row++) {
      const hashtags = tallies[columns.author[row]];
      const hashtag = columns.hashtag[row];
      hashtags?.set(hashtag, (hashtags.get(hashtag) ?? 0) + columns.tweets[row]);
    }
    return shown.map(({ members, hashtags }, i) => ({
      community: i + 1,
      size: members.size,
      topUsers: leaders(members, network.names),
      topHashtags: leaders(hashtags, names.others),
    }));
  },
};
