import { components } from '../../networks/components';
import { mutualEdges } from '../../networks/mutual-edges';
import type { Edge } from '../../networks/network';
import { IndexedNetwork } from '../../networks/network';
import type { Question } from '../question';
import type { LinkOptions } from './links';
import { mentionEdges } from './links';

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

const totalWeight = (edges: Edge[]): number => edges.reduce((sum, { weight }) => sum + weight, 0);
const isLoop = ({ source, target }: Edge): boolean => source === target;

export const mentionsStats: Question<LinkOptions, MentionStatsRow> = {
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

  async ask(inquiry, options) {
    const withLoops = await mentionEdges(inquiry, { ...options, selfLoops: true });
    const edges = options.selfLoops ? withLoops : withLoops.filter((edge) => !isLoop(edge));
    const network = new IndexedNetwork(edges);
    const { order, size } = network;
    const { count, sizeAt } = components(network);
    const mutualPairs = mutualEdges(network).length;
    return [
      {
        users: order,
        mentions: totalWeight(edges),
        edges: size,
        mutualPairs,
        selfMentions: totalWeight(withLoops.filter(isLoop)),
        components: count,
        largestComponent: sizeAt.reduce((a, b) => Math.max(a, b), 0),
        density: order > 1 ? size / (order * (order - 1)) : 0,
        reciprocity: size > 0 ? (2 * mutualPairs) / size : 0,
      },
    ];
  },
};
