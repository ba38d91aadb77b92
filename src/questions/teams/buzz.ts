import { per, ranked } from '../games/ranking';
import { askedSchedule } from '../../scope/games';
import type { Question } from '../question';
import { RANKING_LENGTH } from '../question';
import { coveredGamesOfTeams } from './games';

export interface TeamBuzzRow {
  team: string;
  /** Its games of which any time was collected. */
  games: number;
  /** Those in the team's own games that carry its own markers. Missing if it has games, and none was collected. */
  tweets: number | null;
  /** Missing, like `coverage`, if `games` is 0. */
  tweetsPerGame: number | null;
  /** The mean share of those games' time that was collected, from 0 to 1. */
  coverage: number | null;
}

export const teamsBuzz: Question<object, TeamBuzzRow> = {
  columns: () => ['team', 'games', 'tweets', { name: 'tweetsPerGame', bar: true }, 'coverage'],
  defaultLimit: RANKING_LENGTH,
  async ask(context) {
    const schedule = await askedSchedule(context);
    const played = await coveredGamesOfTeams(context, schedule, false);
    const rows = schedule.teams.map(({ name }) => {
      const own = played.filter(({ team }) => team === name);
      const collected = own.filter(({ tweets }) => tweets !== null);
      const games = collected.length;
      const tweets = collected.reduce((sum, row) => sum + (row.tweets ?? 0), 0);
      const shares = collected.reduce((sum, row) => sum + row.coverage, 0);
      return {
        team: name,
        games,
        tweets: games === 0 && own.length > 0 ? null : tweets,
        tweetsPerGame: per(tweets, games),
        coverage: per(shares, games),
      };
    });
    return ranked(rows, 'tweetsPerGame', 'team');
  },
};
