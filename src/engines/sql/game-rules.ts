// Finds the tweets that are about each game, in one pass: a tweet meets only the games that are on in its hour.
import type { FixtureList } from '../../analysis/games/fixtures';
import type { GameMarkers, Markers } from '../../analysis/games/game-graph';
import { gameGraph, markerRefs } from '../../analysis/games/game-graph';
import type { Schedule } from '../../analysis/games/schedule';
import { scheduleOf } from '../../analysis/games/schedule';
import { foldHandle } from '../../model/text/fold';
import { HOUR } from '../../model/time/units';
import type { Dialect } from './dialect';
import { findUsers } from './find-users';
import type { SqlReader } from './sql-reader';

const MARKERS = 'STRUCT(hashtags VARCHAR[], users VARCHAR[], pattern INTEGER)';
const GAME_HOURS = {
  hour: 'BIGINT',
  id: 'VARCHAR',
  start: 'BIGINT',
  end: 'BIGINT',
  homeTeam: 'VARCHAR',
  awayTeam: 'VARCHAR',
  game: MARKERS,
  home: MARKERS,
  away: MARKERS,
};
const HOUR_OF_TWEET = `CAST(floor(createdAt / ${HOUR}) AS BIGINT) * ${HOUR}`;

/** Fixtures, with their handles resolved to a store's accounts. */
export interface ResolvedFixtures {
  schedule: Schedule;
  /** In the order of the schedule's games. */
  markers: GameMarkers[];
  /** The rows of the tables of these names. */
  teams: object[];
  games: object[];
}

export async function resolveFixtures(reader: SqlReader, fixtures: FixtureList): Promise<ResolvedFixtures> {
  const schedule = scheduleOf(fixtures);
  const holders = await findUsers(reader, markerRefs(schedule));
  const resolve = (ref: string): string => holders.get(ref)?.key ?? ref;
  const withUsers = (owner: { handles: string[] }): object => ({
    ...owner,
    users: [...new Set(owner.handles.map((handle) => resolve(`@${foldHandle(handle)}`)))],
  });
  const { markers } = gameGraph(schedule, resolve);
  return { schedule, markers, teams: schedule.teams.map(withUsers), games: schedule.games.map(withUsers) };
}

/** A pattern that is a constant is compiled once. One that came from a column would be compiled for every tweet. */
function carries(dialect: Dialect, owner: string, patterns: readonly string[]): string {
  const cases = patterns.map((pattern, number) => `WHEN ${number} THEN ${dialect.matches('t.text', pattern)}`);
  const tests = [
    dialect.overlap('t.hashtags', `g.${owner}.hashtags`),
    dialect.overlap('t.linked', `g.${owner}.users`),
    dialect.overlap(dialect.list(['t.author']), `g.${owner}.users`),
    ...(patterns.length > 0 ? [`CASE g.${owner}.pattern ${cases.join(' ')} END`] : []),
  ];
  return `coalesce(${tests.join(' OR ')}, false)`;
}

/** A SELECT for the rows of the table `about` that some tweets have, or nothing if no game is on at any of their times. */
export async function tweetsAboutGames(
  reader: SqlReader,
  tweets: string,
  { schedule, markers }: ResolvedFixtures,
): Promise<string | undefined> {
  if (markers.length === 0) return undefined;
  const { dialect } = reader;
  const hours = await reader.rows<{ hour: number }>(
    `SELECT DISTINCT ${HOUR_OF_TWEET} AS "hour" FROM ${tweets} t WHERE collected AND createdAt IS NOT NULL`,
  );
  // Tweets name an account by its key, or by a bare handle that it holds.
  const keys = new Set(markers.flatMap(({ game, home, away }) => [...game.users, ...home.users, ...away.users]));
  const wanted = dialect.inlineTable(
    { key: 'VARCHAR' },
    Array.from(keys, (key) => ({ key })),
  );
  const held = await reader.rows<{ ref: string; key: string }>(
    `SELECT h.ref, h.key FROM ${dialect.table('holders')} h SEMI JOIN ${wanted} w ON w.key = h.key`,
  );
  const patterns: string[] = [];
  const numbered = ({ hashtags, users, pattern }: Markers): object => {
    if (pattern !== undefined && !patterns.includes(pattern)) patterns.push(pattern);
    const handles = held.filter(({ key }) => users.includes(key)).map(({ ref }) => ref);
    return {
      hashtags,
      users: [...users, ...handles],
      pattern: pattern === undefined ? null : patterns.indexOf(pattern),
    };
  };
  // Games at which none of the tweets was written get no row, so their patterns are never compiled.
  const gameHours = markers.flatMap(({ id, start, end, game, home, away }, place) => {
    const { home: homeTeam, away: awayTeam } = schedule.games[place];
    const isOn = ({ hour }: { hour: number }): boolean => hour + HOUR > start && hour <= end;
    return hours.filter(isOn).map(({ hour }) => {
      const owners = { game: numbered(game), home: numbered(home), away: numbered(away) };
      return { hour, id, start, end, homeTeam, awayTeam, ...owners };
    });
  });
  if (gameHours.length === 0) return undefined;

  return `
    SELECT tweet, game, CASE WHEN ofHome THEN homeTeam END AS homeTeam, CASE WHEN ofAway THEN awayTeam END AS awayTeam
    FROM (
      SELECT t.id AS tweet, g.id AS game, g.homeTeam, g.awayTeam, ${carries(dialect, 'game', patterns)} AS ofGame,
        ${carries(dialect, 'home', patterns)} AS ofHome, ${carries(dialect, 'away', patterns)} AS ofAway
      FROM (
        SELECT id, createdAt, text, hashtags, author, ${dialect.pluck('links', 'user')} AS linked, ${HOUR_OF_TWEET} AS "hour"
        FROM ${tweets} t WHERE collected) t
      JOIN ${dialect.inlineTable(GAME_HOURS, gameHours)} g ON g."hour" = t."hour"
      WHERE t.createdAt BETWEEN g."start" AND g."end") marked
    WHERE ofGame OR ofHome OR ofAway`;
}
