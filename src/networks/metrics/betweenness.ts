// Freeman, "A set of measures of centrality based on betweenness" (1977).
import type { Network } from '../network';
import type { Measurement, Metric, MetricSettings } from './metric';
import { suitsGraphology } from './metric';
import { pathSources } from './path-sources';

/** The library's cost grows with the square of the nodes, however few paths there are. */
const MOST_NODES_FOR_GRAPHOLOGY = 500;

export async function betweennessByKernel(network: Network, settings: MetricSettings): Promise<Measurement> {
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
  async measure(network, settings) {
    const isSmall = suitsGraphology(network) && network.order > 2 && network.order <= MOST_NODES_FOR_GRAPHOLOGY;
    if (!isSmall) return betweennessByKernel(network, settings);
    const { default: library } = await import('graphology-metrics/centrality/betweenness');
    const { inNodeOrder, numberedGraph } = await import('../numbered-graph');
    return { values: inNodeOrder(network, library(numberedGraph(network), { getEdgeWeight: null })) };
  },
};
