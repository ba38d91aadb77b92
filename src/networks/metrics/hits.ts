// Kleinberg, "Authoritative sources in a hyperlinked environment" (1999). Each kind of score sums to 1, as in NetworkX.
import { solveHits } from '../kernels/hits';
import type { Network } from '../network';
import type { Measurement, Metric } from './metric';
import { MODEST_NETWORK } from './metric';

export const HITS_DEFAULTS = { totalError: 1e-11, maxIterations: 3000 };

function measureHits(network: Network, side: 'hubs' | 'authorities'): Measurement {
  const scores = network.remembered('hits', () => solveHits(network, HITS_DEFAULTS));
  const estimate = scores.hasConverged ? undefined : 'since two parts of the network are almost equally strong';
  return { values: scores[side], estimate };
}

export const hub: Metric = {
  title: 'Hub score',
  definition: 'How much it links to authorities, by HITS. Weighted.',
  meaning: 'mention more of the authorities',
  type: 'share',
  mostEdgesUnasked: MODEST_NETWORK,
  measure: (network) => measureHits(network, 'hubs'),
};

export const authority: Metric = {
  title: 'Authority score',
  definition: 'How much hubs link to it, by HITS. Weighted.',
  meaning: 'are mentioned more by the hubs',
  type: 'share',
  mostEdgesUnasked: MODEST_NETWORK,
  measure: (network) => measureHits(network, 'authorities'),
};
