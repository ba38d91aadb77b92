// Kleinberg, "Authoritative sources in a hyperlinked environment" (1999). Each kind of score sums to 1, as in NetworkX.
import type { HitsScores } from '../kernels/hits';
import { solveHits } from '../kernels/hits';
import type { Network } from '../network';
import type { Measurement, Metric } from './metric';
import { MODEST_NETWORK, suitsGraphology } from './metric';

export const HITS_DEFAULTS = { totalError: 1e-11, maxIterations: 3000 };
/** The library's steps are slow, so it gets only a few. */
const LIBRARY_SETTINGS = { tolerance: 1e-10, maxIterations: 40 };

async function hitsScores(network: Network): Promise<HitsScores> {
  if (!suitsGraphology(network)) return solveHits(network, HITS_DEFAULTS);
  const { default: library } = await import('graphology-metrics/centrality/hits');
  const { inNodeOrder, numberedGraph } = await import('../numbered-graph');
  try {
    const { hubs, authorities } = library(numberedGraph(network), LIBRARY_SETTINGS);
    return { hubs: inNodeOrder(network, hubs), authorities: inNodeOrder(network, authorities), hasSettled: true };
  } catch {
    // It throws when the scores have not settled in those steps.
    return solveHits(network, HITS_DEFAULTS);
  }
}

async function measureHits(network: Network, side: 'hubs' | 'authorities'): Promise<Measurement> {
  const scores = await network.remembered('hits', () => hitsScores(network));
  const estimate = scores.hasSettled ? undefined : 'since two parts of the network are almost equally strong';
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
