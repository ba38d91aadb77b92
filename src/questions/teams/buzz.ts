import { per, ranked } from '../games/ranking';
import { askedSchedule } from '../../scope/games';
import type { Question } from '../question';
import { RANKING_LENGTH } from '../question';
import { gamesOfTeams } from '../../scope/team-games';

export interface TeamBuzzRow {
  team: string;
  games: number;
  /** Those in the team's own games that carry its own markers. */
  tweets: number;
  tweetsPerGame: number;
}

export const teamsBuzz: Question<object, TeamBuzzRow> = {
  columns: () => ['team', 'games', 'tweets', { name: 'tweetsPerGame', bar: true }],
  defaultLimit: RANKING_LENGTH,
  async ask(context) {
    const schedule = await askedSchedule(context);
    const played = await gamesOfTeams(context, schedule, false);
    const rows = schedule.teams.map(({ name }) => {
      const own = played.filter(({ team }) => team === name);
      const tweets = own.reduce((sum, row) => sum + row.tweets, 0);
      return { team: name, games: own.length, tweets, tweetsPerGame: per(tweets, own.length) ?? 0 };
    });
    return ranked(rows, 'tweetsPerGame', 'team');
  },
};
