import { askedSchedule, windowOf } from '../../scope/games';
import type { Schedule } from '../../analysis/games/schedule';
import type { QuestionContext } from '../../scope/context';
import { gamesOfTeams } from '../../scope/team-games';
import { coverageOfGames } from '../../scope/uncollected';
import type { Question } from '../question';

export interface TeamGameRow {
  team: string;
  game: string;
  opponent: string;
  /** Those in the game that carry this team's own markers. Missing, like `users`, if none of it was collected. */
  tweets: number | null;
  users: number | null;
  /** The share of the game's time that was collected, from 0 to 1. */
  coverage: number;
}

/** Each team's games in order, with no figures for those that were not collected. */
export async function coveredGamesOfTeams(
  context: QuestionContext,
  schedule: Schedule,
  withUsers: boolean,
): Promise<TeamGameRow[]> {
  const played = await gamesOfTeams(context, schedule, withUsers);
  const coverage = await coverageOfGames(context, schedule.games);
  const windows = new Map(schedule.games.map((game) => [game.id, windowOf(game)]));
  return played.map((row) => {
    const window = windows.get(row.game)!;
    if (!coverage.touches(window)) return { ...row, tweets: null, users: null, coverage: 0 };
    return { ...row, coverage: coverage.shareOf(window) };
  });
}

export const teamsGames: Question<object, TeamGameRow> = {
  columns: () => ['team', 'game', 'opponent', { name: 'tweets', bar: true }, 'users', 'coverage'],
  ask: async (context) => coveredGamesOfTeams(context, await askedSchedule(context), true),
};
