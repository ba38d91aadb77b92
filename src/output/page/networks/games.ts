import { identityOf, nodeKey } from '../../../../graph-schema/nodes';
import type { AttributedEdge, AttributedNode } from '../../export/attributed-graph';
import { namesIn } from '../../export/attributed-graph';
import { gameNetwork } from '../../export/game-network';
import type { NetworkFilters } from '../../export/network-options';
import { communities } from '../../../networks/communities';
import { IndexedNetwork } from '../../../networks/network';
import { compareNames } from '../../../model/text/order';
import type { NodeFacts } from '../page-data';
import { NO_BIN } from '../page-data';
import { withActivity } from './activity';
import { backbone } from './backbone';
import type { Draft, PageContext } from './draft';
import { hashtagName, MANY_TWEETS } from './draft';
import { teamAffinities } from './team-affinities';
import { isFiltered, leftOut } from './left-out';

const KINDS = ['played', 'tagged', 'uses'];
const DEFAULT_TOP = { Team: Infinity, Game: 60, Hashtag: 60 };
const TAGGED_EDGES_PER_HASHTAG = 1.6;

type Kind = keyof typeof DEFAULT_TOP;

const tweetsOf = ({ tweets }: AttributedNode): number => Number(tweets);

function busiest(nodes: readonly AttributedNode[], top?: number): Set<string> {
  const ranked = nodes.toSorted((a, b) => tweetsOf(b) - tweetsOf(a) || compareNames(a.id, b.id));
  const ofKind = (kind: Kind): AttributedNode[] =>
    ranked.filter((node) => node.kind === kind).slice(0, kind === 'Team' ? Infinity : (top ?? DEFAULT_TOP[kind]));
  return new Set((Object.keys(DEFAULT_TOP) as Kind[]).flatMap(ofKind).map(({ id }) => id));
}

function labelOf(page: PageContext, { id, kind, label }: AttributedNode, nodes: readonly AttributedNode[]): string {
  if (kind === 'Hashtag') return `#${hashtagName(page, label)}`;
  return nodes.some((other) => other.label === label && other.kind === kind && other.id !== id)
    ? `${label} (${identityOf(id)})`
    : label;
}

/** Teams with their games and hashtags, as `export games` has them, but for shared fans and what has no tweets. */
export async function gamesDraft(page: PageContext, options: NetworkFilters): Promise<Draft> {
  const network = await gameNetwork(page.context, { ...options, top: undefined }, false);
  const active = (await network.nodes()).filter((node) => tweetsOf(node) > 0);
  const between = (edges: AttributedEdge[], ids: Set<string>): AttributedEdge[] =>
    edges.filter(({ source, target }) => ids.has(source) && ids.has(target));
  const all = between(network.edges, new Set(active.map(({ id }) => id)));
  const chosen = between(all, busiest(active, options.top));
  const tagged = chosen.filter(({ kind }) => kind === 'tagged');
  const most = (options.top ?? DEFAULT_TOP.Hashtag) * TAGGED_EDGES_PER_HASHTAG;
  const kept = [...chosen.filter(({ kind }) => kind !== 'tagged'), ...backbone(tagged, most)];
  const ids = namesIn(kept);
  const shown = active.filter(({ id }) => ids.has(id));
  const namesOf = (kind: Kind): string[] => shown.filter((node) => node.kind === kind).map(({ id }) => identityOf(id));

  const inGames = { field: 'game', is: 'in', values: namesOf('Game') } as const;
  const edges = await withActivity(page, kept, [
    {
      where: [inGames],
      by: ['team', 'game'],
      edgeOf: ({ team, game }) => [nodeKey('Team', String(team)), nodeKey('Game', String(game)), 0],
    },
    {
      where: [inGames, { field: 'hashtag', is: 'in', values: namesOf('Hashtag') }],
      by: ['game', 'hashtag'],
      edgeOf: ({ game, hashtag }) => [nodeKey('Game', String(game)), nodeKey('Hashtag', String(hashtag)), 1],
    },
  ]);
  edges.forEach((edge, i) => {
    if (edge.activity.length === 0) edge.activity = [NO_BIN.timeless, KINDS.indexOf(String(kept[i].kind)), edge.weight];
  });

  const wanted = page.tweets > MANY_TWEETS ? (['team'] as const) : undefined;
  const affinity = {
    Team: await teamAffinities(page, 'team', namesOf('Team'), wanted),
    Game: await teamAffinities(page, 'game', namesOf('Game'), wanted),
    Hashtag: await teamAffinities(page, 'hashtag', namesOf('Hashtag'), wanted),
  };
  const indexed = new IndexedNetwork(kept);
  const communityOf = communities(indexed);
  const factsOf = (node: AttributedNode): NodeFacts => {
    const kind = node.kind as Kind;
    const name = identityOf(node.id);
    return {
      label: labelOf(page, node, shown),
      kind,
      community: communityOf[indexed.numberOf(node.id)!],
      figures: [tweetsOf(node)],
      ...affinity[kind].get(name),
      ...(kind === 'Team' && page.teams.includes(name) && { team: page.teams.indexOf(name) }),
    };
  };
  const extent = { nodes: namesIn(all).size, edges: all.length };
  return {
    id: 'games',
    isDirected: false,
    kinds: KINDS,
    figures: ['tweets'],
    estimates: [],
    nodes: new Map(shown.map((node) => [node.id, factsOf(node)])),
    edges,
    communities: [],
    notes: leftOut('teams, games and hashtags', { nodes: ids.size, edges: kept.length }, extent, isFiltered(options)),
  };
}
