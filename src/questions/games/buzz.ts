import { MINUTE } from '../../model/time/units';
import type { Question } from '../question';
import { RANKING_LENGTH } from '../question';
import { per, ranked } from './ranking';
import { askedSchedule, windowOf } from '../../scope/games';
import { coverageOfGames } from '../../scope/uncollected';
import type { OptionList, OptionsOf } from '../../model/option-list';

const FIGURES = { rate: 'tweetsPerMinute', users: 'users', engagement: 'tweetsPerUser' } as const;
const GAME_RANKINGS = ['rate', 'users', 'engagement'] as const;

const OPTIONS = {
  by: { type: 'text', choices: GAME_RANKINGS, summary: 'Default: rate.' },
} as const satisfies OptionList;

export type GameBuzzOptions = OptionsOf<typeof OPTIONS>;

export interface GameBuzzRow {
  game: string;
  home: string;
  away: string;
  /** Missing, like the other figures, if none of the game was collected. */
  tweets: number | null;
  users: number | null;
  /** Over the minutes that were collected. */
  tweetsPerMinute: number | null;
  /** Missing when the game's tweets name no authors. */
  tweetsPerUser: number | null;
  /** The share of the game's time that was collected, from 0 to 1. */
  coverage: number;
}

const NOT_COLLECTED = { tweets: null, users: null, tweetsPerMinute: null, tweetsPerUser: null, coverage: 0 };

export const gamesBuzz: Question<GameBuzzOptions, GameBuzzRow> = {
  options: OPTIONS,
  columns: ({ by = 'rate' }) => [
    'game',
    'home',
    'away',
    'tweets',
    ...(['users', 'tweetsPerMinute', 'tweetsPerUser'] as const).map((name) => ({ name, bar: name === FIGURES[by] })),
    'coverage',
  ],
  defaultLimit: RANKING_LENGTH,
  async ask(context, { by = 'rate' }) {
    const figure = FIGURES[by];
    const { games } = await askedSchedule(context);
    await context.warnOfMissing('createdAt', 'the games');
    const found = await context.traverse({
      by: ['game'],
      measures: { tweets: { take: 'count' }, users: { take: 'distinct', of: 'author' } },
    });
    const counts = new Map(found.map((row) => [row.game, row]));
    const coverage = await coverageOfGames(context, games);
    const rows = games.map((game): GameBuzzRow => {
      const names = { game: game.id, home: game.home, away: game.away };
      const window = windowOf(game);
      if (!coverage.touches(window)) return { ...names, ...NOT_COLLECTED };
      const { tweets = 0, users = 0 } = counts.get(game.id) ?? {};
      const rates = {
        tweetsPerMinute: per(tweets, coverage.lengthOf(window) / MINUTE),
        tweetsPerUser: tweets && per(tweets, users),
      };
      return { ...names, tweets, users, ...rates, coverage: coverage.shareOf(window) };
    });
    return ranked(rows, figure, 'game');
  },
};
