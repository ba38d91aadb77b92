import { identityOf, nodeKey } from '../../../graph-schema/nodes';
import type { FixtureList } from '../../analysis/games/fixtures';
import type { Markers } from '../../analysis/games/game-graph';
import { gameGraph } from '../../analysis/games/game-graph';
import { scheduleOf } from '../../analysis/games/schedule';
import { countBelow } from '../../model/lists/ascending';
import type { UserDirectory } from '../../model/records/user-directory';
import type { GraphBuilder, PropertyGraph } from './property-graph';

function carrier(graph: PropertyGraph, { hashtags, users, pattern }: Markers): (tweet: string) => boolean {
  const nodes = [...hashtags.map((tag) => nodeKey('Hashtag', tag)), ...users.map((user) => nodeKey('User', user))];
  const present = nodes.filter((node) => graph.hasNode(node));
  const keywords = pattern === undefined ? undefined : new RegExp(pattern, 'iu');
  return (tweet) =>
    present.some((node) => graph.areNeighbors(tweet, node)) ||
    (keywords?.test(String(graph.getNodeAttribute(tweet, 'text') ?? '')) ?? false);
}

/** Adds teams and games to a graph that has its tweets, and links each game to the tweets about it. */
export function addGames(builder: GraphBuilder, directory: UserDirectory, fixtures: FixtureList): void {
  const { graph } = builder;
  const { nodes, relationships, markers } = gameGraph(scheduleOf(fixtures), directory.resolve);
  for (const { label, identity, properties } of nodes) builder.node(label, identity, properties);
  for (const { from, type, to, properties } of relationships) {
    builder.relate(from, type, type === 'OWNS' ? builder.user(identityOf(to)) : to, properties);
  }
  if (markers.length === 0) return;
  const timeOf = (tweet: string): number => Number(graph.getNodeAttribute(tweet, 'createdAt'));
  const tweets = graph.filterNodes(
    (_node, { collected, createdAt }) => collected === true && typeof createdAt === 'number',
  );
  tweets.sort((a, b) => timeOf(a) - timeOf(b));
  const times = tweets.map(timeOf);
  for (const { id, start, end, ...sets } of markers) {
    const ofGame = carrier(graph, sets.game);
    const ofHome = carrier(graph, sets.home);
    const ofAway = carrier(graph, sets.away);
    const during = tweets.slice(countBelow(times, start), countBelow(times, end + 1));
    for (const tweet of during) {
      const home = ofHome(tweet);
      const away = ofAway(tweet);
      if (home || away || ofGame(tweet)) builder.relate(tweet, 'ABOUT', nodeKey('Game', id), { home, away });
    }
  }
}
