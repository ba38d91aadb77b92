// The teams and games of a schedule as nodes, relationships and markers, worked out once for every engine.
import type { Label } from '../../../graph-schema/nodes';
import { nodeKey } from '../../../graph-schema/nodes';
import type { RelationshipType } from '../../../graph-schema/relationships';
import type { Team } from '../../model/fixture';
import type { UserRef } from '../../model/records/records';
import { foldHandle } from '../../model/text/fold';
import { wholeWordPattern } from '../../model/text/whole-words';
import type { Schedule } from './schedule';

export const SIDES = ['home', 'away'] as const;

/** A tweet carries a marker when it has one of the hashtags, is by or links to one of the users, or fits the pattern. */
export interface Markers {
  hashtags: string[];
  users: UserRef[];
  pattern?: string;
}

/** What makes a tweet about a game: a time within start..end, both inclusive, and any of the three sets of markers. */
export interface GameMarkers {
  id: string;
  start: number;
  end: number;
  game: Markers;
  home: Markers;
  away: Markers;
}

export interface GameGraph {
  nodes: { label: Label; identity: string; properties: object }[];
  /** Between node keys. Those of users are resolved. */
  relationships: { from: string; type: RelationshipType; to: string; properties?: Record<string, string | number> }[];
  markers: GameMarkers[];
}

const handleRefs = (handles: string[]): UserRef[] => handles.map((handle) => `@${foldHandle(handle)}`);

/** The references that `gameGraph` will want resolved. */
export const markerRefs = ({ teams, games }: Schedule): UserRef[] => [
  ...new Set([...teams, ...games].flatMap(({ handles }) => handleRefs(handles))),
];

export function gameGraph({ teams, games }: Schedule, resolve: (ref: UserRef) => UserRef): GameGraph {
  const markersOf = ({ hashtags, handles, keywords }: Omit<Team, 'name'>): Markers => ({
    hashtags,
    users: [...new Set(handleRefs(handles).map(resolve))],
    pattern: wholeWordPattern(keywords),
  });
  const teamMarkers = new Map(teams.map((team) => [team.name, markersOf(team)]));
  const markersOfTeam = (name: string): Markers => teamMarkers.get(name) ?? { hashtags: [], users: [] };
  const graph: GameGraph = { nodes: [], relationships: [], markers: [] };

  const addNode = (label: Label, identity: string, properties: object, hashtags: string[]): string => {
    const from = nodeKey(label, identity);
    graph.nodes.push({ label, identity, properties });
    for (const name of hashtags) {
      graph.nodes.push({ label: 'Hashtag', identity: name, properties: { name } });
      graph.relationships.push({ from, type: 'USES', to: nodeKey('Hashtag', name) });
    }
    return from;
  };

  for (const { name, hashtags } of teams) {
    const from = addNode('Team', name, { name }, hashtags);
    for (const user of markersOfTeam(name).users)
      graph.relationships.push({ from, type: 'OWNS', to: nodeKey('User', user) });
  }
  for (const game of games) {
    const { id, start, end, halfTimeStart, halfTimeEnd, goals = [] } = game;
    const to = addNode('Game', id, { id, start, end, halfTimeStart, halfTimeEnd }, game.hashtags);
    for (const side of SIDES) {
      graph.relationships.push({ from: nodeKey('Team', game[side]), type: 'PLAYED_IN', to, properties: { side } });
    }
    for (const { at, team } of goals.filter((goal) => teamMarkers.has(goal.team))) {
      graph.relationships.push({ from: nodeKey('Team', team), type: 'SCORED', to, properties: { at } });
    }
    graph.markers.push({
      id,
      start,
      end,
      game: markersOf(game),
      home: markersOfTeam(game.home),
      away: markersOfTeam(game.away),
    });
  }
  return graph;
}
