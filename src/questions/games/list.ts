import { scoreOf } from '../../analysis/games/moments';
import { iso } from '../../model/time/iso';
import type { Question } from '../question';
import { askedSchedule } from '../../scope/games';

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
  whyNoSplit: 'The list of games is the same whatever the tweets.',
  ask: async (context) =>
    (await askedSchedule(context)).games.map((game) => ({
      game: game.id,
      home: game.home,
      away: game.away,
      start: iso(game.start),
      end: iso(game.end),
      score: scoreOf(game),
    })),
};
