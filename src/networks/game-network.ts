import { nodeKey } from '../../graph-schema/nodes';
import { compareNames } from '../model/text/order';
import type { QuestionContext } from '../scope/context';
import { askedSchedule } from '../scope/games';
import { gamesOfTeams } from '../scope/team-games';
import { numericAttribute } from './attribute';
import { NetworkBuilder } from './builder';
import { Network } from './network';

const TWEETS = { tweets: { take: 'count' } } as const;

interface SharedFans {
  team: string;
  otherTeam: string;
  fans: number;
}

/** A team's fans are the authors of the tweets in its games that carry its markers. */
async function sharedFans(context: QuestionContext, teams: readonly string[]): Promise<SharedFans[]> {
  const shared = new Map<string, SharedFans>();
  let fan: string | null = null;
  let teamsOfFan: string[] = [];
  const parts = context.scan({
    where: [
      { field: 'author', is: 'present' },
      { field: 'team', is: 'in', values: teams },
    ],
    by: ['authorKey', 'team'],
    measures: TWEETS,
    order: ['authorKey', 'team'],
  });
  for await (const rows of parts) {
    for (const { authorKey, team: otherTeam } of rows) {
      if (authorKey !== fan) {
        fan = authorKey;
        teamsOfFan = [];
      }
      for (const team of teamsOfFan) {
        const pair = `${team}\n${otherTeam}`;
        shared.set(pair, { team, otherTeam, fans: (shared.get(pair)?.fans ?? 0) + 1 });
      }
      teamsOfFan.push(otherTeam);
    }
  }
  return [...shared.keys()].sort(compareNames).map((pair) => shared.get(pair)!);
}

/** Teams, games and hashtags. An edge weighs its tweets or fans, and at least 1, so that a game with none stays joined. */
export async function gameNetwork(context: QuestionContext, withFans: boolean): Promise<Network> {
  const schedule = await askedSchedule(context);
  const { teams, games } = schedule;
  const builder = new NetworkBuilder();
  const nodeKinds: string[] = [];
  const tweetCounts: number[] = [];
  const edgeKinds: string[] = [];
  const node = (kind: 'Team' | 'Game' | 'Hashtag', identity: string, tweets = 0, label = identity): number => {
    const number = builder.node(nodeKey(kind, identity), label);
    nodeKinds[number] = kind;
    tweetCounts[number] = (tweetCounts[number] ?? 0) + tweets;
    return number;
  };
  const edge = (kind: string, source: number, target: number, weight: number): void => {
    builder.edge(source, target, Math.max(1, weight));
    edgeKinds.push(kind);
  };

  const played = await gamesOfTeams(context, schedule, false);
  const gameRows = await context.traverse({ by: ['game'], measures: TWEETS });
  const tweetsOfGame = new Map(gameRows.map(({ game, tweets }) => [game, tweets]));
  for (const { id, home, away } of games) node('Game', id, tweetsOfGame.get(id), `${home} v ${away}`);
  for (const { team, game, tweets } of played) edge('played', node('Team', team, tweets), node('Game', game), tweets);

  const gameIds = new Set(games.map(({ id }) => id));
  const tagged = await context.traverse({ by: ['game', 'hashtag'], measures: TWEETS, order: ['game', 'hashtag'] });
  for (const { game, hashtag, tweets } of tagged) {
    if (gameIds.has(game)) edge('tagged', node('Game', game), node('Hashtag', hashtag, tweets), tweets);
  }
  for (const { name, hashtags } of teams) {
    for (const tag of hashtags) {
      const hashtag = node('Hashtag', tag);
      edge('uses', node('Team', name), hashtag, tweetCounts[hashtag]);
    }
  }
  const teamNames = teams.map(({ name }) => name);
  for (const { team, otherTeam, fans } of withFans ? await sharedFans(context, teamNames) : []) {
    edge('fans', node('Team', team), node('Team', otherTeam), fans);
  }

  return new Network({
    ...builder,
    isDirected: false,
    isNamedByKey: true,
    nodeAttributes: [
      { name: 'kind', type: 'string', disclosure: 'unchanged', at: (place) => nodeKinds[place] },
      numericAttribute('tweets', 'integer', tweetCounts),
    ],
    edgeAttributes: [{ name: 'kind', type: 'string', disclosure: 'unchanged', at: (place) => edgeKinds[place] }],
  });
}
