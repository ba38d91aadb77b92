import { components } from '../../networks/components';
import { mutualEdges } from '../../networks/mutual-edges';
import type { IndexedNetwork } from '../../networks/network';
import type { Question } from '../question';
import type { LinkOptions } from './links';
import { indexedMentions, LINK_OPTIONS } from './links';

export interface MentionStatsRow {
  users: number;
  /** Links, repeats included. */
  mentions: number;
  /** Distinct ordered pairs of users. */
  edges: number;
  mutualPairs: number;
  /** Counted whether or not they are kept in the network. */
  selfMentions: number;
  components: number;
  largestComponent: number;
  density: number;
  reciprocity: number;
}

const totalWeight = ({ weights }: IndexedNetwork): number => weights.reduce((sum, weight) => sum + weight, 0);

export const mentionsStats: Question<LinkOptions, MentionStatsRow> = {
  options: LINK_OPTIONS,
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

  linksOnly: true,
  async ask(context, options) {
    const withLoops = await indexedMentions(context, { ...options, selfLoops: true });
    const withoutLoops = withLoops.filter((edge) => withLoops.sources[edge] !== withLoops.targets[edge]);
    const network = options.selfLoops ? withLoops : withoutLoops;
    const { order, size } = network;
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
        density: order > 1 ? size / (order * (order - 1)) : 0,
        reciprocity: size > 0 ? (2 * mutualPairs) / size : 0,
      },
    ];
  },
};
