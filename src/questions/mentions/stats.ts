import { components } from '../../networks/components';
import { mutualEdges } from '../../networks/mutual-edges';
import type { Network } from '../../networks/network';
import type { Question } from '../question';
import type { MentionOptions } from '../../networks/mentions/links';
import { MENTION_OPTIONS } from '../../networks/mentions/links';
import { mentionNetwork } from '../../networks/mentions/mention-network';

export interface MentionStatsRow {
  users: number;
  /** Links, repeats included. */
  mentions: number;
  /** Distinct ordered pairs of users. */
  edges: number;
  /** 0 where the edges have no direction, as is `reciprocity`. */
  mutualPairs: number;
  /** Counted whether or not they are kept in the network. */
  selfMentions: number;
  components: number;
  largestComponent: number;
  density: number;
  reciprocity: number;
}

const totalWeight = ({ weights }: Network): number => weights.reduce((sum, weight) => sum + weight, 0);

export const mentionsStats: Question<MentionOptions, MentionStatsRow> = {
  options: MENTION_OPTIONS,
  columns: () => [
    'users',
    'mentions',
    'edges',
    'mutualPairs',
    'selfMentions',
    'components',
    'largestComponent',
    'density',
    'reciprocity',
  ],

  reads: ['links'],
  async ask(context, options) {
    const withLoops = await mentionNetwork(context, { ...options, selfLoops: true });
    const withoutLoops = withLoops.filterEdges((edge) => withLoops.sources[edge] !== withLoops.targets[edge]);
    const network = options.selfLoops ? withLoops : withoutLoops;
    const { order, size } = network;
    if (size === 0 && withLoops.size > 0) {
      context.warn('The mention network is empty: accounts mention only themselves. --self-loops keeps those links.');
    }
    const { count, sizeAt } = components(network);
    const mutualPairs = mutualEdges(network).length;
    return [
      {
        users: order,
        mentions: totalWeight(network),
        edges: size,
        mutualPairs,
        selfMentions: totalWeight(withLoops) - totalWeight(withoutLoops),
        components: count,
        largestComponent: sizeAt.reduce((a, b) => Math.max(a, b), 0),
        density: order > 1 ? (network.isDirected ? size : 2 * size) / (order * (order - 1)) : 0,
        reciprocity: size > 0 ? (2 * mutualPairs) / size : 0,
      },
    ];
  },
};
