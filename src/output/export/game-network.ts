import { nodeKey } from '../../../graph-schema/nodes';
import { thin } from '../../networks/thin';
import { askedSchedule } from '../../scope/games';
import type { QuestionContext } from '../../scope/context';
import { listOf } from '../../model/options';
import { gamesOfTeams } from '../../questions/teams/games';
import { foldHashtag } from '../../model/text/fold';
import { compareNames } from '../../model/text/order';
import type { AttributedEdge, AttributedGraph, AttributedNode } from './attributed-graph';
import { namesIn } from './attributed-graph';
import type { NetworkFilters } from './network-options';
import { checkFilters, withoutNodes } from './network-options';

type Counted<Field extends string> = Record<Field, string> & { tweets: number };
const TWEETS = { tweets: { take: 'count' } } as const;

/** A team's fans are the authors of the tweets in its games that carry its markers. */
async function sharedFans(context: QuestionContext, teams: readonly string[]): Promise<AttributedEdge[]> {
  const shared = new Map<string, AttributedEdge>();
  let fan = '';
  let theirs = [] as string[];
  const parts = context.scan<Counted<'author' | 'team'>>({
    where: [
      { field: 'author', is: 'present' },
      { field: 'team', is: 'in', values: teams },
    ],
    by: ['author', 'team'],
    measures: TWEETS,
    order: ['author', 'team'],
  });
  for await (const rows of parts) {
    for (const { author, team } of rows) {
      if (author !== fan) {
        fan = author;
        theirs = [];
      }
      const target = nodeKey('Team', team);
      for (const source of theirs) {
        const edge = shared.get(`${source}\n${target}`);
        if (edge) edge.weight++;
        else shared.set(`${source}\n${target}`, { source, target, weight: 1, kind: 'fans' });
      }
      theirs.push(target);
    }
  }
  return [...shared].sort((a, b) => compareNames(a[0], b[0])).map(([, edge]) => edge);
}

/** Teams, games and hashtags. An edge weighs its tweets or fans, and at least 1, so that a game with none stays joined. */
export async function gameNetwork(
  context: QuestionContext,
  options: NetworkFilters,
  withFans = true,
): Promise<AttributedGraph> {
  checkFilters(options);
  const schedule = await askedSchedule(context);
  const { teams, games } = schedule;
  const played = await gamesOfTeams(context, schedule, false);
  const ids = new Set(games.map(({ id }) => id));
  const tagged = (
    await context.traverse<Counted<'game' | 'hashtag'>>({
      by: ['game', 'hashtag'],
      measures: TWEETS,
      order: ['game', 'hashtag'],
    })
  ).filter(({ game }) => ids.has(game));
  const gameTweets = await context.traverse<Counted<'game'>>({ by: ['game'], measures: TWEETS });

  const nodes = new Map<string, AttributedNode & { tweets: number }>();
  const add = (kind: 'Team' | 'Game' | 'Hashtag', identity: string, tweets = 0, label = identity): string => {
    const id = nodeKey(kind, identity);
    const node = nodes.get(id) ?? { id, label, kind, tweets: 0 };
    nodes.set(id, Object.assign(node, { tweets: node.tweets + tweets }));
    return id;
  };
  for (const { name } of teams) add('Team', name);
  for (const { id, home, away } of games)
    add('Game', id, gameTweets.find(({ game }) => game === id)?.tweets, `${home} v ${away}`);
  const edge = (source: string, target: string, kind: string, tweets: number): AttributedEdge => ({
    source,
    target,
    weight: Math.max(1, tweets),
    kind,
  });
  const all = [
    ...played.map(({ team, game, tweets }) => edge(add('Team', team, tweets), add('Game', game), 'played', tweets)),
    ...tagged.map(({ game, hashtag, tweets }) =>
      edge(add('Game', game), add('Hashtag', hashtag, tweets), 'tagged', tweets),
    ),
    ...teams.flatMap(({ name, hashtags }) =>
      hashtags.map((tag) =>
        edge(add('Team', name), add('Hashtag', tag), 'uses', nodes.get(nodeKey('Hashtag', tag))?.tweets ?? 0),
      ),
    ),
    ...(withFans
      ? await sharedFans(
          context,
          teams.map(({ name }) => name),
        )
      : []),
  ];

  const names = new Set(listOf(options.ignore).map(foldHashtag));
  const ignored = [...nodes.keys()].filter((id) => names.has(foldHashtag(id.slice(id.indexOf(':') + 1))));
  const edges = thin(withoutNodes(all, ignored), options);
  const kept = namesIn(edges);
  return {
    isDirected: false,
    nodeAttributes: { kind: 'string', tweets: 'integer' },
    edgeAttributes: { kind: 'string' },
    nodes: async () => [...nodes.values()].filter(({ id }) => kept.has(id)),
    edges,
  };
}
