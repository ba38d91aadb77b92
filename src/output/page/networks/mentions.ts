import { LINK_KINDS } from '../../../../graph-schema/link-kinds';
import type { Condition } from '../../../model/traversal';
import { namesIn } from '../../export/attributed-graph';
import type { MentionNetworkOptions } from '../../export/mention-network';
import { withoutNodes } from '../../export/network-options';
import { betweenness } from '../../../networks/betweenness';
import { communities } from '../../../networks/communities';
import { coreNumbers } from '../../../networks/core-numbers';
import { degrees } from '../../../networks/degrees';
import type { Edge } from '../../../networks/network';
import { IndexedNetwork } from '../../../networks/network';
import { pagerank } from '../../../networks/pagerank';
import { thin } from '../../../networks/thin';
import { findUsers } from '../../../scope/find-user';
import { indexedMentions, linkConditions } from '../../../questions/mentions/links';
import { listOf } from '../../../model/options';
import type { NodeFacts } from '../page-data';
import { withActivity } from './activity';
import { backbone } from './backbone';
import type { Draft, PageContext } from './draft';
import { accountName, hashtagName } from './draft';
import { teamAffinities } from './team-affinities';
import { isFiltered, leftOut } from './left-out';
import { Legend } from './legend';

const DEFAULT_TOP = 3000;
const EDGES = { perNode: 3, least: 6000 };
/** `mentions top` stays exact for longer, as it has nothing else to do. */
const BETWEENNESS = { exactWork: 1e8, samples: 300 };
/** Beyond so many edges, the page settles for a rough betweenness, and for the hashtags of the accounts that it shows. */
const LARGE = { edges: 100_000, betweenness: { exactWork: 0, samples: 16 } };

const sixFigures = (value: number): number => Number(value.toPrecision(6));

const edgesOf = ({ names, sources, targets, weights }: IndexedNetwork, places: Iterable<number>): Edge[] =>
  Array.from(places, (i) => ({ source: names[sources[i]], target: names[targets[i]], weight: weights[i] }));

/** The edges among at least `top` of the strongest nodes. It spares `thin` an object for each of a million edges. */
function edgesAmongStrongest(network: IndexedNetwork, top: number): Edge[] {
  const { order, size, sources, targets, weights } = network;
  const strength = new Float64Array(order);
  for (let edge = 0; edge < size; edge++) {
    strength[sources[edge]] += weights[edge];
    strength[targets[edge]] += weights[edge];
  }
  const least = strength.toSorted()[Math.max(0, order - top)];
  const places: number[] = [];
  for (let edge = 0; edge < size; edge++)
    if (strength[sources[edge]] >= least && strength[targets[edge]] >= least) places.push(edge);
  return edgesOf(network, places);
}

/** Who mentions whom. Accounts are measured in the whole network, as `mentions top` does. */
export async function mentionsDraft(page: PageContext, options: MentionNetworkOptions): Promise<Draft> {
  const { context } = page;
  const top = options.top ?? DEFAULT_TOP;
  const ignored = await findUsers(context, listOf(options.ignore), '--ignore');
  const unfiltered = await indexedMentions(context, options);
  const whole =
    ignored.length === 0
      ? unfiltered
      : new IndexedNetwork(withoutNodes(edgesOf(unfiltered, unfiltered.sources.keys()), ignored));
  const isLarge = whole.size > LARGE.edges;
  const candidates = isLarge ? edgesAmongStrongest(whole, top) : edgesOf(whole, whole.sources.keys());
  const kept = backbone(thin(candidates, { ...options, top }), Math.max(EDGES.least, EDGES.perNode * top));
  const names = [...namesIn(kept)];

  const among = (field: 'author' | 'mentioned'): Condition => ({ field, is: 'in', values: names });
  const kinds = LINK_KINDS as readonly string[];
  const edges = await withActivity(page, kept, [
    {
      where: [...(await linkConditions(context, options)), among('author'), among('mentioned')],
      by: ['author', 'mentioned', 'kind'],
      edgeOf: ({ author, mentioned, kind }) => [String(author), String(mentioned), kinds.indexOf(String(kind))],
    },
  ]);

  const counts = degrees(whole);
  const ranks = pagerank(whole);
  const cores = coreNumbers(whole);
  const communityOf = communities(whole);
  const between = betweenness(whole, isLarge ? LARGE.betweenness : BETWEENNESS);
  const affinity = await teamAffinities(page, 'user', names);
  const factsOf = (name: string): NodeFacts => {
    const node = whole.numberOf(name)!;
    const { inDegree, outDegree, received, sent } = counts[node];
    const shares = [ranks[node], between.scores[node]].map(sixFigures);
    const figures = [inDegree, outDegree, received, sent, ...shares, cores[node]];
    return { label: accountName(page, name), community: communityOf[node], figures, ...affinity.get(name) };
  };
  const nodes = new Map(names.map((name) => [name, factsOf(name)]));

  const legend = new Legend(
    communityOf,
    [...nodes.values()].map(({ community }) => community),
  );
  for (const name of isLarge ? names : whole.names) {
    const node = whole.numberOf(name)!;
    legend.score(communityOf[node], 'accounts', name, counts[node].inDegree);
  }
  const uses = await context.traverse<{ author: string; hashtag: string; tweets: number }>({
    where: [isLarge ? among('author') : { field: 'author', is: 'present' }],
    by: ['author', 'hashtag'],
    measures: { tweets: { take: 'count' } },
  });
  for (const { author, hashtag, tweets } of uses) {
    const node = whole.numberOf(author);
    if (node !== undefined) legend.score(communityOf[node], 'hashtags', hashtag, tweets);
  }

  const extent = { nodes: whole.order, edges: whole.size };
  return {
    id: 'mentions',
    isDirected: true,
    kinds: [...LINK_KINDS],
    figures: ['inDegree', 'outDegree', 'received', 'sent', 'pagerank', 'betweenness', 'core'],
    estimates: between.sample ? ['betweenness'] : [],
    nodes,
    edges,
    communities: legend.named(
      (name) => accountName(page, name),
      (name) => hashtagName(page, name),
    ),
    notes: leftOut('accounts', { nodes: names.length, edges: kept.length }, extent, isFiltered(options)),
  };
}
