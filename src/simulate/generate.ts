import { UsageError } from '../model/errors';
import { csvTable } from './formats/csv';
import { gamesFile } from './formats/games-file';
import { sqlDump } from './formats/sql';
import { v1Lines } from './formats/v1';
import { v2Pages } from './formats/v2';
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
}

function seasonOf({ tweets, seed = DEFAULT_SEED }: Simulation): Season {
  if (!Number.isInteger(tweets) || tweets < 0 || tweets > MOST_SIMULATED_TWEETS) {
    throw new UsageError(`Cannot simulate ${tweets} tweets. Give a whole number from 0 to ${MOST_SIMULATED_TWEETS}.`);
  }
  if (seed !== (seed | 0)) {
    throw new UsageError(`Cannot use ${seed} as a seed. Give a whole number from ${-(2 ** 31)} to ${2 ** 31 - 1}.`);
  }
  return planSeason(tweets, seed);
}

/** A file of exactly that many simulated tweets, in pieces. One size and seed give the same tweets in every format. */
export function simulatedTweets(options: Simulation & { format?: SimulatedFormat }): Iterable<string> {
  const { format = 'v2' } = options;
  if (!SIMULATED_FORMATS.includes(format)) {
    throw new UsageError(`Cannot simulate the format "${format}". Choose from ${SIMULATED_FORMATS.join(', ')}.`);
  }
  const season = seasonOf(options);
  return { [Symbol.iterator]: () => WRITERS[format](season)[Symbol.iterator]() };
}

/** The games file for the simulated tweets of the same size and seed. */
export const simulatedGames = (options: Simulation): string => gamesFile(seasonOf(options));
