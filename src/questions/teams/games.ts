import { askedSchedule } from '../../scope/games';
import type { TeamGameRow } from '../../scope/team-games';
import { gamesOfTeams } from '../../scope/team-games';
import type { Question } from '../question';

export const teamsGames: Question<object, TeamGameRow> = {
  columns: () => ['team', 'game', 'opponent', { name: 'tweets', bar: true }, 'users'],
  ask: async (context) => gamesOfTeams(context, await askedSchedule(context), true),
};
