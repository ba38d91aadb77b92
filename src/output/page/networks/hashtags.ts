import type { Condition } from '../../../model/traversal';
import { namesIn } from '../../export/attributed-graph';
import type { NetworkFilters } from '../../export/network-options';
import { withoutNodes } from '../../export/network-options';
import { communities } from '../../../networks/communities';
import { degrees } from '../../../networks/degrees';
import { IndexedNetwork } from '../../../networks/network';
import { thin } from '../../../networks/thin';
import type { PairCount } from '../../../questions/hashtags/pairs';
import { HASHTAG_PAIRS } from '../../../questions/hashtags/pairs';
import type { HashtagRow } from '../../../questions/hashtags/top';
import { listOf } from '../../../model/options';
import { foldHashtag } from '../../../model/text/fold';
import type { NodeFacts } from '../page-data';
import { withActivity } from './activity';
import { backbone } from './backbone';
import type { Draft, PageContext } from './draft';
import { hashtagName } from './draft';
import { teamAffinities } from './team-affinities';
import { isFiltered, leftOut } from './left-out';
import { Legend } from './legend';

/** Hashtags are read by their labels, so fewer of them make a better picture than of accounts. */
const DEFAULT_TOP = 250;
const EDGES = { perNode: 3, least: 750 };

/** Hashtags, joined by the tweets that they share, as `export hashtags` has them. */
export async function hashtagsDraft(page: PageContext, options: NetworkFilters): Promise<Draft> {
  const { context } = page;
  const top = options.top ?? DEFAULT_TOP;
  const pairs = await context.traverse<PairCount>(HASHTAG_PAIRS);
  const all = withoutNodes(
    pairs.map(({ hashtag, otherHashtag, tweets }) => ({ source: hashtag, target: otherHashtag, weight: tweets })),
    listOf(options.ignore).map(foldHashtag),
  );
  const kept = backbone(thin(all, { ...options, top }), Math.max(EDGES.least, EDGES.perNode * top));
  const names = [...namesIn(kept)];
  const among = (field: 'hashtag' | 'otherHashtag'): Condition => ({ field, is: 'in', values: names });
  const edges = await withActivity(page, kept, [
    {
      where: [...HASHTAG_PAIRS.where, among('hashtag'), among('otherHashtag')],
      by: HASHTAG_PAIRS.by,
      edgeOf: ({ hashtag, otherHashtag }) => [String(hashtag), String(otherHashtag), 0],
    },
  ]);

  const whole = new IndexedNetwork(all);
  const counts = degrees(whole);
  const communityOf = communities(whole);
  const affinity = await teamAffinities(page, 'hashtag', names);
  const uses = await context.traverse<HashtagRow>({
    where: [among('hashtag')],
    by: ['hashtag'],
    measures: { tweets: { take: 'count' }, users: { take: 'distinct', of: 'author' } },
  });
  const factsOf = ({ hashtag, tweets, users }: HashtagRow): NodeFacts => {
    const node = whole.numberOf(hashtag)!;
    const figures = [tweets, users, counts[node].inDegree + counts[node].outDegree];
    return { label: hashtagName(page, hashtag), community: communityOf[node], figures, ...affinity.get(hashtag) };
  };
  const nodes = new Map(uses.map((row) => [row.hashtag, factsOf(row)]));

  const legend = new Legend(
    communityOf,
    [...nodes.values()].map(({ community }) => community),
  );
  for (const { label, community, figures } of nodes.values()) legend.score(community, 'hashtags', label, figures[0]);
  const extent = { nodes: whole.order, edges: whole.size };
  return {
    id: 'hashtags',
    isDirected: false,
    kinds: ['together'],
    figures: ['tweets', 'users', 'degree'],
    estimates: [],
    nodes,
    edges,
    communities: legend.named(String, String),
    notes: leftOut('hashtags', { nodes: names.length, edges: kept.length }, extent, isFiltered(options)),
  };
}
