import { scoreOf } from '../../games/moments';
import { iso } from '../../time/iso';
import type { Question } from '../question';
import { askedSchedule } from './scope';

export interface GameRow {
  game: string;
  home: string;
  away: string;
  start: string;
  end: string;
  /** Home and away goals, as in `2-1`. */
  score: string | null;
}

export const gamesList: Question<object, GameRow> = {
  columns: () => ['game', 'home', 'away', 'start', 'end', 'score'],
  ask: async (inquiry) =>
    (await askedSchedule(inquiry)).games.map((game) => ({
      game: game.id,
      home: game.home,
      away: game.away,
      start: iso(game.start),
      end: iso(game.end),
      score: scoreOf(game),
    })),
};
