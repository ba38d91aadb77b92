// Closeness as scaled by Wasserman and Faust, "Social Network Analysis" (1994), and its harmonic form from Boldi and
// Vigna, "Axioms for centrality" (2014). Both go by the paths that lead to a node, as in NetworkX.
import type { DistanceSums } from '../kernels/distances';
import { distanceSums } from '../kernels/distances';
import type { Network } from '../network';
import type { Measurement, Metric, MetricSettings } from './metric';
import { MODEST_NETWORK } from './metric';
import type { PathSources } from './path-sources';
import { pathSources } from './path-sources';

function distancesIn(network: Network, settings: MetricSettings): Promise<PathSources & DistanceSums> {
  return network.remembered(`distances ${settings.exactWork}`, async () => {
    const from = await pathSources(network, settings);
    return { ...from, ...distanceSums(network.adjacency('out'), from.nodes) };
  });
}

async function measureCloseness(network: Network, settings: MetricSettings): Promise<Measurement> {
  const { sources, steps, scale, estimate } = await distancesIn(network, settings);
  const values = sources.map((count, node) => {
    if (count === 0) return 0;
    const shareReaching = (count * scale) / (network.order - 1);
    const meanSteps = steps[node] / count;
    return shareReaching / meanSteps;
  });
  return { values, estimate };
}

export const closeness: Metric = {
  title: 'Closeness',
  definition: 'The share of accounts from which a path leads to it, divided by their mean number of steps.',
  meaning: 'are reached from more accounts in fewer steps',
  type: 'float',
  mostEdgesUnasked: MODEST_NETWORK,
  measure: measureCloseness,
};

export const harmonic: Metric = {
  title: 'Harmonic closeness',
  definition: 'The sum, over the accounts from which a path leads to it, of 1 divided by the number of steps.',
  meaning: 'are a few steps from more accounts',
  type: 'float',
  mostEdgesUnasked: MODEST_NETWORK,
  async measure(network, settings) {
    const { inverseSteps, scale, estimate } = await distancesIn(network, settings);
    return { values: inverseSteps.map((sum) => sum * scale), estimate };
  },
};
