import { communityLabel, describeCommunities } from '../../networks/communities/describe';
import type { CommunityOptions } from '../../networks/communities/options';
import { COMMUNITY_OPTIONS } from '../../networks/communities/options';
import { warnOfOwnNumbers } from '../../networks/mentions/groups';
import type { MentionOptions } from '../../networks/mentions/links';
import { MENTION_OPTIONS } from '../../networks/mentions/links';
import { mentionNetwork } from '../../networks/mentions/mention-network';
import type { Question } from '../question';
import { RANKING_LENGTH } from '../question';

export interface CommunityRow {
  /** 1 is the largest. */
  community: number;
  size: number;
  /** The members whom the most users mention. */
  topUsers: string[];
  /** The hashtags in the most of its members' tweets. */
  topHashtags: string[];
  /** The account, and perhaps the hashtag and the words, that set it apart from the others. */
  label: string;
  /** That of all the communities together, and so the same in every row. */
  modularity: number;
}

export const mentionsCommunities: Question<MentionOptions & CommunityOptions, CommunityRow> = {
  options: { ...COMMUNITY_OPTIONS, ...MENTION_OPTIONS },
  columns: () => ['community', { name: 'size', bar: true }, 'topUsers', 'topHashtags', 'label', 'modularity'],
  defaultLimit: RANKING_LENGTH,

  reads: ['links', 'hashtags', 'text'],
  async ask(context, options) {
    const network = await mentionNetwork(context, options);
    const { partitionOf } = await import('../../networks/communities/partition');
    const partition = partitionOf(network, options);
    warnOfOwnNumbers(context, 'community');
    const wanted = Array.from({ length: Math.min(options.limit, partition.count) }, (_unset, place) => place + 1);
    const described = await describeCommunities(context, network, partition, wanted);
    return described.map(({ size, topUsers, topHashtags, distinctive }, place) => ({
      community: wanted[place],
      size,
      topUsers: topUsers.map((node) => network.labels[node]),
      topHashtags,
      label: communityLabel(network.labels[distinctive.user], distinctive.hashtag, distinctive.words),
      modularity: partition.modularity,
    }));
  },
};
