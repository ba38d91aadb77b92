// When a handle changes hands, the tweets that name it bare are linked to its new holder, a part at a time.
import { OWN_LABEL } from '../../../graph-schema/constraints';
import { nodeKey } from '../../../graph-schema/nodes';
import type { GameMarkers } from '../../analysis/games/game-graph';
import { usersOf } from '../../model/records/links';
import { byKey, USER_TYPES } from './layout';
import { storedResolver } from './merge-accounts';
import type { Run } from './server';
import type { StoreState } from './store-node';
import type { StoredTweet } from './stored-tweets';
import { recordOf, RETURN_TWEET } from './stored-tweets';
import { tweetGrapher } from './tweet-graph';
import { writeTweets } from './write-tweets';

const TWEETS_AT_A_TIME = 5000;

const FIND_STALE = `
  UNWIND $moves AS move MATCH ${byKey('former', 'move.key')}
  MATCH (former)-[:POSTED|MENTIONS]-(t:${OWN_LABEL}) WHERE move.held IS NULL OR t.stated CONTAINS move.held
  WITH DISTINCT t LIMIT $limit ${RETURN_TWEET}`;

/** A user known by a handle alone is no more, unless someone has given it relationships of their own. */
const RETIRE = `
  UNWIND $keys AS key MATCH ${byKey('n', 'key')} WHERE NOT EXISTS { (n)--() }
  REMOVE n:User, ${Object.keys(USER_TYPES)
    .map((name) => `n.${name}`)
    .join(', ')}`;

/** Does some of the work in `state.pendingHandles`, and empties that once it is all done. */
export async function followHandles(run: Run, state: StoreState, markers: readonly GameMarkers[]): Promise<void> {
  if (state.pendingHandles.length === 0) return;
  const moves = state.pendingHandles.map(([handle, from]) => ({
    key: nodeKey('User', from),
    held: handle === from ? null : JSON.stringify([handle, from]),
  }));
  const stale = (await run<StoredTweet>(FIND_STALE, { moves, limit: TWEETS_AT_A_TIME })).map(recordOf);
  const resolve = await storedResolver(run, stale.flatMap(usersOf));
  await writeTweets(run, [], stale.map(tweetGrapher(resolve, markers)));
  if (stale.length === TWEETS_AT_A_TIME) return;
  await run(RETIRE, { keys: moves.filter(({ held }) => held === null).map(({ key }) => key) });
  state.pendingHandles = [];
}
