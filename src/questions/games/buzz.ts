import { MINUTE } from '../../model/time/units';
import type { Question } from '../question';
import { RANKING_LENGTH } from '../question';
import { per, ranked } from './ranking';
import { askedSchedule } from '../../scope/games';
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
  tweets: number;
  users: number;
  /** Missing for a game that ends before it starts. */
  tweetsPerMinute: number | null;
  /** Missing when the game's tweets name no authors. */
  tweetsPerUser: number | null;
}

export const gamesBuzz: Question<GameBuzzOptions, GameBuzzRow> = {
  options: OPTIONS,
  columns: ({ by = 'rate' }) => [
    'game',
    'home',
    'away',
    'tweets',
    ...(['users', 'tweetsPerMinute', 'tweetsPerUser'] as const).map((name) => ({ name, bar: name === FIGURES[by] })),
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
    const rows = games.map(({ id, home, away, start, end }) => {
      const { tweets = 0, users = 0 } = counts.get(id) ?? {};
      const rates = {
        tweetsPerMinute: per(tweets, (end - start) / MINUTE),
        tweetsPerUser: tweets && per(tweets, users),
      };
      return { game: id, home, away, tweets, users, ...rates };
    });
    return ranked(rows, figure, 'game');
  },
};
