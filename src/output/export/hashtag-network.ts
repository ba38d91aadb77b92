import { IndexedNetwork } from '../../networks/network';
import { thin } from '../../networks/thin';
import type { PairCount } from '../../questions/hashtags/pairs';
import { HASHTAG_PAIRS, weighPairs } from '../../questions/hashtags/pairs';
import type { QuestionContext } from '../../scope/context';
import { listOf } from '../../model/options';
import { foldHashtag } from '../../model/text/fold';
import type { AttributedGraph } from './attributed-graph';
import { activeSpans, namesIn } from './attributed-graph';
import { ACTIVE_SPAN } from './mention-network';
import type { NetworkFilters } from './network-options';
import { checkFilters, withoutNodes } from './network-options';

/** Hashtags, joined by the number of tweets that they share. */
export async function hashtagNetwork(context: QuestionContext, options: NetworkFilters): Promise<AttributedGraph> {
  checkFilters(options);
  const pairs = await context.traverse<PairCount & { first: number | null; last: number | null }>({
    ...HASHTAG_PAIRS,
    measures: { ...HASHTAG_PAIRS.measures, ...ACTIVE_SPAN },
  });
  const { tweetsOf, associationOf } = await weighPairs(context, pairs);
  const all = pairs.map((pair) => {
    const { hashtag, otherHashtag, tweets, first, last } = pair;
    return { source: hashtag, target: otherHashtag, weight: tweets, ...associationOf(pair), first, last };
  });
  const whole = withoutNodes(all, listOf(options.ignore).map(foldHashtag));
  const edges = thin(whole, options);
  return {
    isDirected: false,
    nodeAttributes: { tweets: 'integer', community: 'integer', first: 'time', last: 'time' },
    edgeAttributes: { jaccard: 'float', npmi: 'float', first: 'time', last: 'time' },
    edges,
    async nodes() {
      const network = new IndexedNetwork(whole);
      const communityOf = (await import('../../networks/communities')).communities(network);
      const spans = activeSpans(edges);
      const names = namesIn(edges);
      return network.names.flatMap((name, node) =>
        names.has(name)
          ? { id: name, label: name, tweets: tweetsOf(name), community: communityOf[node], ...spans.get(name) }
          : [],
      );
    },
  };
}
