import { nodeKey } from '../../../graph-schema/nodes';
import type { QuestionContext } from '../../scope/context';
import type { NetworkFilters } from '../filters/filters';
import { thin } from '../filters/filters';
import { strongestEdges } from '../filters/strongest-edges';
import { gameNetwork } from '../game-network';
import type { NodeKind } from '../network';
import { Network } from '../network';
import { byScore } from '../ranking';
import type { NetworkDefinition, Trace } from './definition';
import { TWEETS_FIGURE } from './wording';

/** How many games, and how many hashtags, a page shows. It shows every team. */
const DEFAULT_TOP = 60;
const TAGGED_EDGES_PER_HASHTAG = 1.6;

const tweetsOf = (network: Network): number[] =>
  network.keys.map((_key, node) => Number(network.nodeAttribute('tweets')?.at(node)));

/** The page does without the shared fans, and without what has no tweets. */
async function activeGames(context: QuestionContext): Promise<Network> {
  if ((await context.schedule()).games.length === 0) {
    return new Network({ isDirected: false, keys: [], labels: [], sources: [], targets: [], weights: [] });
  }
  const network = await gameNetwork(context, false);
  const tweets = tweetsOf(network);
  return network.filterNodes((node) => tweets[node] > 0);
}

function busiestPart(whole: Network, { top = DEFAULT_TOP, ...filters }: NetworkFilters): Network {
  const thinned = thin(whole, filters);
  const byTweets = byScore({ keys: thinned.keys, labels: thinned.keys }, tweetsOf(thinned));
  const busiest = (kind: NodeKind): number[] => thinned.nodesOfKind(kind).sort(byTweets).slice(0, top);
  const chosen = new Set([...thinned.nodesOfKind('Team'), ...busiest('Game'), ...busiest('Hashtag')]);
  const shown = thinned.filterNodes((node) => chosen.has(node));
  const kind = shown.edgeAttribute('kind');
  return strongestEdges(shown, top * TAGGED_EDGES_PER_HASHTAG, (edge) => kind?.at(edge) === 'tagged');
}

function gameTraces(shown: Network): Trace[] {
  const identities = (kind: NodeKind): string[] => shown.nodesOfKind(kind).map((node) => shown.identityOf(node));
  const inGames = { field: 'game', is: 'in', values: identities('Game') } as const;
  return [
    {
      where: [inGames],
      by: ['team', 'game'],
      edgeOf: ({ team, game }) => ({
        source: nodeKey('Team', String(team)),
        target: nodeKey('Game', String(game)),
        kind: 'played',
      }),
    },
    {
      where: [inGames, { field: 'hashtag', is: 'in', values: identities('Hashtag') }],
      by: ['game', 'hashtag'],
      edgeOf: ({ game, hashtag }) => ({
        source: nodeKey('Game', String(game)),
        target: nodeKey('Hashtag', String(hashtag)),
        kind: 'tagged',
      }),
    },
  ];
}

/** Teams with their games and hashtags. */
export const games: NetworkDefinition = {
  build: (context, _options, purpose) => (purpose === 'page' ? activeGames(context) : gameNetwork(context, true)),
  metrics: [],

  page: {
    wording: {
      tab: 'Teams and games',
      node: 'node',
      nodes: 'nodes',
      find: 'Find a team, game or hashtag',
      sign: '',
      unit: 'tweet',
      lines: 'Lines join teams to their games, and both to their hashtags.',
      chosen: 'the games and hashtags with the most tweets',
      kinds: { played: 'Team and game', tagged: 'Game and hashtag', uses: 'Team’s own hashtag' },
    },
    figures: [TWEETS_FIGURE],
    cut: busiestPart,
    traces: (_context, _options, shown) => gameTraces(shown),
  },
};
