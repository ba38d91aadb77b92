import type { FixtureList } from '../../analysis/games/fixtures';
import { Fixtures } from '../../analysis/games/fixtures';
import type { GameMarkers, Markers } from '../../analysis/games/game-graph';
import { gameGraph, markerRefs } from '../../analysis/games/game-graph';
import type { Schedule } from '../../analysis/games/schedule';
import { scheduleOf } from '../../analysis/games/schedule';
import { foldHandle } from '../../model/text/fold';
import { HOUR } from '../../model/time/units';
import type { Database, Parameters } from './database';
import { findUsers } from './find-users';
import type { Columns } from './schema';
import { GAME_COLUMNS, TEAM_COLUMNS } from './schema';
import type { Spool } from './spool';

export async function storedFixtures(database: Database): Promise<FixtureList> {
  const stored = (await database.rows<{ json: string }>('FROM store.fixtures')).at(0);
  return stored ? (JSON.parse(stored.json) as FixtureList) : { teams: [], games: [] };
}

async function replaceRows(database: Database, table: string, columns: Columns, rows: object[]): Promise<void> {
  await database.run(`DELETE FROM ${table}`);
  await database.run(
    `INSERT INTO ${table} BY NAME SELECT unnest(row) FROM (SELECT unnest(from_json($rows, $shape)) AS row)`,
    {
      rows: JSON.stringify(rows),
      shape: JSON.stringify([columns]),
    },
  );
}

function carries(name: string, { hashtags, users, pattern }: Markers, parameters: Parameters): string {
  const bind = (part: string, value: Parameters[string]): string => {
    parameters[name + part] = value;
    return `$${name}${part}`;
  };
  const tests = [
    hashtags.length > 0 && `list_has_any(hashtags, ${bind('Hashtags', hashtags)})`,
    users.length > 0 &&
      `list_has_any(list_append(list_transform(links, lambda link: link."user"), author), ${bind('Users', users)})`,
    pattern !== undefined && `regexp_matches(text, ${bind('Pattern', pattern)}, 'i')`,
  ];
  return `coalesce(${tests.filter(Boolean).join(' OR ') || 'false'}, false)`;
}

async function linkGame(
  database: Database,
  markers: GameMarkers,
  sides: { home: string; away: string },
  tweets: string,
): Promise<void> {
  const { id, start, end, game, home, away } = markers;
  const parameters: Parameters = { id, start, end, homeTeam: sides.home, awayTeam: sides.away };
  await database.run(
    `INSERT INTO store.about
     SELECT id, $id, CASE WHEN ofHome THEN $homeTeam END, CASE WHEN ofAway THEN $awayTeam END
     FROM (
       SELECT id, ${carries('game', game, parameters)} AS ofGame,
         ${carries('home', home, parameters)} AS ofHome, ${carries('away', away, parameters)} AS ofAway
       FROM ${tweets} WHERE collected AND createdAt BETWEEN $start AND $end)
     WHERE ofGame OR ofHome OR ofAway`,
    parameters,
  );
}

/** Games at which none of the tweets was written are passed over, since their patterns are slow to compile. */
async function linkTweets(
  database: Database,
  tweets: string,
  schedule: Schedule,
  markers: GameMarkers[],
): Promise<void> {
  const hours = await database.rows<{ start: number }>(
    `SELECT DISTINCT floor(createdAt / ${HOUR})::BIGINT * ${HOUR} AS start FROM ${tweets}
     WHERE collected AND createdAt IS NOT NULL`,
  );
  for (const [i, game] of markers.entries()) {
    const isOn = hours.some(({ start }) => start + HOUR > game.start && start <= game.end);
    if (isOn) await linkGame(database, game, schedule.games[i], tweets);
  }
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
