import type { FixtureList } from '../../analysis/games/fixtures';
import { Fixtures } from '../../analysis/games/fixtures';
import { gameGraph, markerRefs } from '../../analysis/games/game-graph';
import { scheduleOf } from '../../analysis/games/schedule';
import type { RecordField } from '../../model/records/fields';
import { foldHandle } from '../../model/text/fold';
import type { Database } from './database';
import { findUsers } from './find-users';
import { linkTweets } from './link-tweets';
import { replaceRows } from './replace-rows';
import { GAME_COLUMNS, TEAM_COLUMNS } from './schema';

export async function storedFixtures(database: Database): Promise<FixtureList> {
  const stored = (await database.rows<{ json: string }>('FROM store.fixtures')).at(0);
  return stored ? (JSON.parse(stored.json) as FixtureList) : { teams: [], games: [] };
}

/** What a game's markers are looked for in. */
const MARKED_FIELDS: readonly RecordField[] = ['text', 'hashtags', 'links'];

/**
 * Applies newly read fixtures, and works out which tweets are about which game. `changed` is SQL for the ids of the only
 * tweets that need it if the games stay as they were.
 */
export async function linkGames(
  database: Database,
  incoming: Fixtures,
  fields: readonly RecordField[],
  changed?: string,
): Promise<void> {
  const fixtures = new Fixtures(await storedFixtures(database)).correctedBy(incoming);
  if (fixtures.isEmpty) return;
  const schedule = scheduleOf(fixtures.list());
  const holders = await findUsers(database, markerRefs(schedule));
  const resolve = (ref: string): string => holders.get(ref)?.key ?? ref;
  const { markers } = gameGraph(schedule, resolve);
  const canLink = MARKED_FIELDS.every((field) => fields.includes(field));
  if (changed !== undefined && incoming.isEmpty && canLink) {
    await database.run(`DELETE FROM store.about WHERE tweet IN ${changed}`);
    return linkTweets(database, `(FROM store.tweets WHERE id IN ${changed})`, schedule, markers);
  }

  await replaceRows(database, 'store.fixtures', { json: 'VARCHAR' }, [{ json: JSON.stringify(fixtures.list()) }]);
  const withUsers = (owner: { handles: string[] }): object => ({
    ...owner,
    users: [...new Set(owner.handles.map((handle) => resolve(`@${foldHandle(handle)}`)))],
  });
  await replaceRows(database, 'store.teams', TEAM_COLUMNS, schedule.teams.map(withUsers));
  await replaceRows(database, 'store.games', GAME_COLUMNS, schedule.games.map(withUsers));
  // With no table, a question that forgot to ask for those fields fails, and does not find games with no tweets.
  if (!canLink) {
    await database.run('DROP TABLE store.about');
    return;
  }
  await database.run('CREATE OR REPLACE TABLE store.about AS FROM store.about LIMIT 0');
  await linkTweets(database, 'store.tweets', schedule, markers);
}
