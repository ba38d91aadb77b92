// Finds the tweets that are about each game, in one pass: a tweet meets only the games that are on in its hour.
import type { GameMarkers, Markers } from '../../analysis/games/game-graph';
import type { Schedule } from '../../analysis/games/schedule';
import { HOUR } from '../../model/time/units';
import type { Database } from './database';
import { replaceRows } from './replace-rows';
import { declared } from './schema';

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
const HOUR_OF_TWEET = `floor(createdAt / ${HOUR})::BIGINT * ${HOUR}`;

/** A pattern that is a constant is compiled once. One that came from a column would be compiled for every tweet. */
function carries(owner: string, patternCount: number): string {
  const cases = Array.from(
    { length: patternCount },
    (_unset, number) => `WHEN ${number} THEN regexp_matches(text, $pattern${number}, 'i')`,
  );
  const tests = [
    `list_has_any(hashtags, ${owner}.hashtags)`,
    `list_has_any(users, ${owner}.users)`,
    ...(patternCount > 0 ? [`CASE ${owner}.pattern ${cases.join(' ')} END`] : []),
  ];
  return `coalesce(${tests.join(' OR ')}, false)`;
}

/** Adds to `store.about` the tweets of a table. `markers` are in the order of the schedule's games. */
export async function linkTweets(
  database: Database,
  tweets: string,
  schedule: Schedule,
  markers: GameMarkers[],
): Promise<void> {
  const hours = await database.rows<{ hour: number }>(
    `SELECT DISTINCT ${HOUR_OF_TWEET} AS hour FROM ${tweets} WHERE collected AND createdAt IS NOT NULL`,
  );
  // Tweets name an account by its key, or by a bare handle that it holds.
  const held = await database.rows<{ ref: string; key: string }>(
    'FROM store.holders WHERE key IN (SELECT unnest($keys))',
    { keys: markers.flatMap(({ game, home, away }) => [...game.users, ...home.users, ...away.users]) },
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
  if (gameHours.length === 0) return;

  await database.run(`CREATE TEMP TABLE gameHours (${declared(GAME_HOURS)})`);
  await replaceRows(database, 'gameHours', GAME_HOURS, gameHours);
  await database.run(
    `INSERT INTO store.about
     SELECT tweet, id, CASE WHEN ofHome THEN homeTeam END, CASE WHEN ofAway THEN awayTeam END
     FROM (
       SELECT tweet, id, homeTeam, awayTeam, ${carries('game', patterns.length)} AS ofGame,
         ${carries('home', patterns.length)} AS ofHome, ${carries('away', patterns.length)} AS ofAway
       FROM (
         SELECT id AS tweet, createdAt, text, hashtags, ${HOUR_OF_TWEET} AS hour,
           list_append(list_transform(links, lambda link: link."user"), author) AS users
         FROM ${tweets} WHERE collected)
       JOIN gameHours USING (hour) WHERE createdAt BETWEEN start AND "end")
     WHERE ofGame OR ofHome OR ofAway`,
    Object.fromEntries(patterns.map((pattern, number) => [`pattern${number}`, pattern])),
  );
  await database.run('DROP TABLE gameHours');
}
