import { topCandidates } from '../../networks/top-candidates';
import type { Degrees } from '../../networks/degrees';
import { degrees } from '../../networks/degrees';
import type { IndexedNetwork } from '../../networks/network';
import { compareNames } from '../../model/text/order';
import { grouped } from '../../model/text/wording';
import type { QuestionContext } from '../../scope/context';
import type { LinkOptions } from './links';
import { indexedMentions } from './links';

export const METRIC_NAMES = ['pagerank', 'betweenness', 'core'] as const;
type Metric = (typeof METRIC_NAMES)[number];

const METRICS: Record<Metric, (network: IndexedNetwork, context: QuestionContext) => Promise<ArrayLike<number>>> = {
  pagerank: async (network) => (await import('../../networks/pagerank')).pagerank(network),
  core: async (network) => (await import('../../networks/core-numbers')).coreNumbers(network),
  async betweenness(network, context) {
    const { scores, sample } = (await import('../../networks/betweenness')).betweenness(network);
    if (sample) {
      const sources = `${grouped(sample.size)} of the ${grouped(sample.of)} users who mention anyone`;
      context.warn(
        `Betweenness is an estimate, sampled from ${sources}: the network is too large for the exact figure.`,
      );
    }
    return scores;
  },
};

export const isMetric = (by: string): by is Metric => by in METRICS;

/** Ranks users by a measure of their place in the whole network. */
export async function topByMetric(
  context: QuestionContext,
  options: LinkOptions & { limit: number },
  metric: Metric,
): Promise<(Degrees & { user: string })[]> {
  const network = await indexedMentions(context, options);
  const { names } = network;
  const scores = await METRICS[metric](network, context);
  // Scores that differ only by the order of a floating-point sum are a tie.
  const rounded = Float32Array.from(scores);
  const counts = degrees(network);
  return topCandidates(rounded, options.limit)
    .sort((a, b) => rounded[b] - rounded[a] || compareNames(names[a], names[b]))
    .slice(0, options.limit)
    .map((node) => ({ user: names[node], ...counts[node], [metric]: scores[node] }));
}
