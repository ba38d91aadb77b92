// Freeman, "A set of measures of centrality based on betweenness" (1977).
import type { Network } from '../network';
import type { Measurement, Metric, MetricSettings } from './metric';
import { pathSources } from './path-sources';

async function measureBetweenness(network: Network, settings: MetricSettings): Promise<Measurement> {
  const { nodes, scale, estimate } = await pathSources(network, settings);
  const pairs = (network.order - 1) * (network.order - 2);
  const { pathSharesOnThreads } = await import('../kernels/brandes-threads');
  const shares = await pathSharesOnThreads(network.adjacency('out'), nodes);
  return { values: shares.map((share) => (pairs > 0 ? (share * scale) / pairs : 0)), estimate };
}

export const betweenness: Metric = {
  title: 'Betweenness',
  definition: 'The share of shortest directed paths that pass through it. Weights are ignored.',
  meaning: 'lie on more of the shortest paths',
  type: 'share',
  mostEdgesUnasked: 100_000,
  measure: measureBetweenness,
};
