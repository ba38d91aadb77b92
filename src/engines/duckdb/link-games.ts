import type { FixtureList } from '../../analysis/games/fixtures';
import { Fixtures } from '../../analysis/games/fixtures';
import type { GameMarkers } from '../../analysis/games/game-graph';
import { gameGraph, markerRefs } from '../../analysis/games/game-graph';
import type { Schedule } from '../../analysis/games/schedule';
import { scheduleOf } from '../../analysis/games/schedule';
import { foldHandle } from '../../model/text/fold';
import type { Database } from './database';
import { findUsers } from './find-users';
import { linkTweets } from './link-tweets';
import { replaceRows } from './replace-rows';
import { GAME_COLUMNS, TEAM_COLUMNS } from './schema';
import type { Spool } from './spool';

export async function storedFixtures(database: Database): Promise<FixtureList> {
  const stored = (await database.rows<{ json: string }>('FROM store.fixtures')).at(0);
  return stored ? (JSON.parse(stored.json) as FixtureList) : { teams: [], games: [] };
}

/** While the games and their accounts stay as they were, only the tweets that came need linking. */
async function linkFew(database: Database, ids: string[], schedule: Schedule, markers: GameMarkers[]): Promise<void> {
  await database.run('CREATE TEMP TABLE fresh AS FROM store.tweets WHERE id IN (SELECT unnest($ids))', { ids });
  await database.run('DELETE FROM store.about WHERE tweet IN (SELECT id FROM fresh)');
  await linkTweets(database, 'fresh', schedule, markers);
  await database.run('DROP TABLE fresh');
}

/** Applies newly read fixtures, and works out which tweets are about which game. It follows `mergeUsers`. */
export async function linkGames(database: Database, { fixtures: incoming, fewIds }: Spool): Promise<void> {
  const fixtures = new Fixtures(await storedFixtures(database)).correctedBy(incoming);
  if (fixtures.isEmpty) return;
  const schedule = scheduleOf(fixtures.list());
  const holders = await findUsers(database, markerRefs(schedule));
  const resolve = (ref: string): string => holders.get(ref)?.key ?? ref;
  const { markers } = gameGraph(schedule, resolve);
  if (fewIds && incoming.isEmpty && (await database.rows('FROM moved LIMIT 1')).length === 0) {
    return linkFew(database, fewIds, schedule, markers);
  }

  await replaceRows(database, 'store.fixtures', { json: 'VARCHAR' }, [{ json: JSON.stringify(fixtures.list()) }]);
  const withUsers = (owner: { handles: string[] }): object => ({
    ...owner,
    users: [...new Set(owner.handles.map((handle) => resolve(`@${foldHandle(handle)}`)))],
  });
  await replaceRows(database, 'store.teams', TEAM_COLUMNS, schedule.teams.map(withUsers));
  await replaceRows(database, 'store.games', GAME_COLUMNS, schedule.games.map(withUsers));
  await database.run('CREATE OR REPLACE TABLE store.about AS FROM store.about LIMIT 0');
  await linkTweets(database, 'store.tweets', schedule, markers);
}
