import type { OptionList } from '../../model/option-list';

const ALGORITHMS = ['leiden', 'louvain'] as const;

export interface CommunityOptions {
  /** By default, `leiden`. */
  algorithm?: (typeof ALGORITHMS)[number];
  /** Above 1 gives more and smaller communities, and below 1 fewer and larger. By default, 1. */
  resolution?: number;
  /** Count each pair of accounts once, however often they link. */
  unweighted?: boolean;
}

export const COMMUNITY_OPTIONS = {
  algorithm: { type: 'text', choices: ALGORITHMS, summary: 'How communities are found. Default: leiden.' },
  resolution: {
    type: 'number',
    above: 0,
    max: 1_000_000,
    value: 'X',
    summary: 'Above 1 gives more and smaller communities, and below 1 fewer and larger. Default: 1.',
  },
  unweighted: { type: 'boolean', summary: 'For communities, count each linked pair once, however often it links.' },
} as const satisfies OptionList<CommunityOptions>;
