import { UsageError } from '../model/errors';
import { csvTable } from './formats/csv';
import { gamesFile } from './formats/games-file';
import { sqlDump } from './formats/sql';
import { v1Lines } from './formats/v1';
import { v2Pages } from './formats/v2';
import { MOST_PLANTED_GROUPS, plantedGroupsOf } from './world/planted-groups';
import { planSeason, type Season } from './world/season';

export const SIMULATED_FORMATS = ['v2', 'v1', 'csv', 'sql'] as const;
export type SimulatedFormat = (typeof SIMULATED_FORMATS)[number];

export const MOST_SIMULATED_TWEETS = 100_000_000;
const DEFAULT_SEED = 1;

const WRITERS: Record<SimulatedFormat, (season: Season) => Iterable<string>> = {
  v2: v2Pages,
  v1: v1Lines,
  csv: csvTable,
  sql: sqlDump,
};

export interface Simulation {
  tweets: number;
  seed?: number;
  /** How many coordinated groups to plant. Their retweets come on top of `tweets`. */
  plant?: number;
}

function seasonOf({ tweets, seed = DEFAULT_SEED, plant = 0 }: Simulation): Season {
  if (!Number.isInteger(tweets) || tweets < 0 || tweets > MOST_SIMULATED_TWEETS) {
    throw new UsageError(`Cannot simulate ${tweets} tweets. Give a whole number from 0 to ${MOST_SIMULATED_TWEETS}.`);
  }
  if (seed !== (seed | 0)) {
    throw new UsageError(`Cannot use ${seed} as a seed. Give a whole number from ${-(2 ** 31)} to ${2 ** 31 - 1}.`);
  }
  if (!Number.isInteger(plant) || plant < 0 || plant > MOST_PLANTED_GROUPS) {
    throw new UsageError(`Cannot plant ${plant} groups. Give a whole number from 0 to ${MOST_PLANTED_GROUPS}.`);
  }
  return planSeason(tweets, seed, plant);
}

/** A file of exactly that many simulated tweets, in pieces. One size and seed give the same tweets in every format. */
export function simulatedTweets(options: Simulation & { format?: SimulatedFormat }): Iterable<string> {
  const { format = 'v2' } = options;
  if (!SIMULATED_FORMATS.includes(format)) {
    throw new UsageError(`Cannot simulate the format "${format}". Choose from ${SIMULATED_FORMATS.join(', ')}.`);
  }
  if (format === 'sql' && options.plant) {
    throw new UsageError('The sql format has no retweets, so groups cannot be planted in it. Choose v2, v1 or csv.');
  }
  const season = seasonOf(options);
  return { [Symbol.iterator]: () => WRITERS[format](season)[Symbol.iterator]() };
}

/** The games file for the simulated tweets of the same size and seed. */
export const simulatedGames = (options: Simulation): string => gamesFile(seasonOf(options));

/** A CSV file of the accounts that are planted in the simulated tweets of the same options, and their groups. */
export function simulatedGroups(options: Simulation): string {
  const rows = plantedGroupsOf(seasonOf(options)).flatMap(({ members }, index) =>
    members.map(({ handle }) => `${handle},planted-${index + 1},true\n`),
  );
  return `user,group,simulated\n${rows.join('')}`;
}
