// PageRank and communities need the whole mention network, so a store keeps them from one question to the next.
import type { KeptMetrics } from '../../engines/engine';
import type { QuestionContext } from '../../scope/context';
import type { CommunityOptions } from '../communities/options';
import { partitionOf, restorePartition } from '../communities/partition';
import type { NetworkFilters } from '../filters/filters';
import { pageranksOf } from '../metrics/pagerank';
import type { Network } from '../network';
import type { MentionOptions } from './links';

type Options = MentionOptions & CommunityOptions & Pick<NetworkFilters, 'ignore'>;

/** Only the network of all the tweets is kept, as it is with no option. */
function isUsual(context: QuestionContext, options: Options): boolean {
  const { kinds, selfLoops, isolates, ignore, algorithm = 'leiden', resolution = 1, unweighted } = options;
  const isWhole = !context.isScoped && kinds === undefined && !selfLoops && !isolates && ignore === undefined;
  return isWhole && algorithm === 'leiden' && resolution === 1 && !unweighted;
}

/** What the store has kept of some accounts, or of all. An account with no edge is left out. */
export async function keptMetrics(
  context: QuestionContext,
  options: Options,
  keys?: readonly string[],
): Promise<KeptMetrics | undefined> {
  return isUsual(context, options) ? context.engine.keptMetrics?.(keys) : undefined;
}

/** Gives the mention network the metrics that the store has kept, or else works them out for the store to keep. */
export async function useKeptMetrics(context: QuestionContext, network: Network, options: Options): Promise<void> {
  if (!isUsual(context, options) || !context.engine.keepMetrics) return;
  const kept = await keptMetrics(context, options);
  if (!kept) {
    const pagerank = Array.from(pageranksOf(network));
    const community = Array.from(partitionOf(network, options).communityOf);
    return context.engine.keepMetrics({ keys: network.keys, pagerank, community });
  }
  const pageranks = new Float64Array(network.order);
  const communities = new Int32Array(network.order);
  kept.keys.forEach((key, row) => {
    const node = network.numberOf(key)!;
    pageranks[node] = kept.pagerank[row];
    communities[node] = kept.community[row];
  });
  network.remembered('pagerank', () => pageranks);
  restorePartition(network, communities);
}
