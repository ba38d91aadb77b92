// Links stored tweets to games that are new or have changed, on the server and a part at a time.
import { OWN_LABEL } from '../../../graph-schema/constraints';
import { nodeKey } from '../../../graph-schema/nodes';
import type { GameMarkers, Markers } from '../../analysis/games/game-graph';
import { iso } from '../../model/time/iso';
import { byKey } from './layout';
import type { Run } from './server';
import type { StoreState } from './store-node';
import { anywhere } from './to-cypher';
import { deleteUnused } from './write-tweets';

const TWEETS_AT_A_TIME = 20_000;

const UNLINK_OUTSIDE = `
  MATCH ${byKey('game', '$key')} MATCH (game)<-[about:ABOUT]-(t:${OWN_LABEL})
  WHERE $start IS NULL OR t.createdAt < datetime($start) OR t.createdAt > datetime($end)
  WITH about LIMIT $limit DELETE about RETURN count(*) AS tweets`;

const IN_PERIOD = 'MATCH (t:Tweet) WHERE t.createdAt >= datetime($from) AND t.createdAt <= datetime($to)';

const MEASURE_PART = `
  ${IN_PERIOD} WITH t.createdAt AS time ORDER BY time LIMIT $limit
  RETURN count(*) AS tweets, max(time).epochMillis AS last`;

const carries = (whose: string): string =>
  `(any(n IN ends WHERE n IN ${whose}Nodes) OR coalesce(t.text =~ $${whose}.pattern, false))`;

const nodesOf = (whose: string): string =>
  `COLLECT { UNWIND $${whose}.keys AS key MATCH ${byKey('n', 'key')} RETURN n } AS ${whose}Nodes`;

const LINK_PART = `
  MATCH ${byKey('game', '$key')}
  WITH game, ${['own', 'home', 'away'].map(nodesOf).join(', ')} LIMIT 1
  ${IN_PERIOD} AND t:${OWN_LABEL} AND t.collected
  WITH *, [(t)-[:POSTED|MENTIONS|TAGS]-(n) | n] AS ends, [(t)-[r:ABOUT]->(n) WHERE n = game | r] AS links
  WITH game, t, links, ${carries('home')} AS home, ${carries('away')} AS away, ${carries('own')} AS own
  FOREACH (link IN links | DELETE link)
  WITH * WHERE home OR away OR own
  CREATE (t)-[:ABOUT {home: home, away: away}]->(game)`;

const bound = ({ hashtags, users, pattern }: Markers): object => ({
  keys: [...hashtags.map((name) => nodeKey('Hashtag', name)), ...users.map((user) => nodeKey('User', user))],
  pattern: pattern === undefined ? null : anywhere(pattern),
});

/** Gives how many tweets it went through, and the time to go on from unless the game is done. */
async function linkPart(run: Run, id: string, from: number, game?: GameMarkers): Promise<[number, number?]> {
  const key = nodeKey('Game', id);
  const limit = TWEETS_AT_A_TIME;
  if (!game || from === game.start) {
    const window = { start: game ? iso(game.start) : null, end: game ? iso(game.end) : null };
    const [{ tweets }] = await run<{ tweets: number }>(UNLINK_OUTSIDE, { key, limit, ...window });
    if (tweets > 0) return [tweets, from];
  }
  if (!game) return deleteUnused(run, [key]).then(() => [0]);
  const period = { from: iso(from), to: iso(game.end) };
  const [{ tweets, last }] = await run<{ tweets: number; last: number }>(MEASURE_PART, { ...period, limit });
  if (tweets === 0) return [0];
  const markers = { own: bound(game.game), home: bound(game.home), away: bound(game.away) };
  await run(LINK_PART, { key, ...period, to: iso(last), ...markers });
  return tweets < limit ? [tweets] : [tweets, last + 1];
}

/** Does some of the work in `state.pendingGames`, and takes it off the list. */
export async function linkGames(run: Run, state: StoreState, markers: readonly GameMarkers[]): Promise<void> {
  for (let done = 0; done < TWEETS_AT_A_TIME && state.pendingGames.length > 0;) {
    const [[id, from], ...others] = state.pendingGames;
    const game = markers.find((candidate) => candidate.id === id);
    const [tweets, next] = await linkPart(run, id, from, game);
    state.pendingGames = next === undefined ? others : [[id, next], ...others];
    done += tweets;
  }
}
