import { mergedRanges } from '../../model/time/ranges';
import { MINUTE } from '../../model/time/units';
import type { Question } from '../question';
import { RANKING_LENGTH } from '../question';
import { per, ranked } from './ranking';
import { askedSchedule } from '../../scope/games';

const LAST_MINUTES = 10;
const PEAK_MINUTES = 11;

/** Rates are in tweets per minute. */
export interface GameFinishRow {
  game: string;
  lastRate: number;
  /** Missing for a game of ten minutes or less. */
  earlierRate: number | null;
  /** Missing when no tweet came earlier. */
  ratio: number | null;
  /** The highest mean of two consecutive minutes among the last eleven, counted back from the end. */
  peak: number;
}

export const gamesFinish: Question<object, GameFinishRow> = {
  columns: () => ['game', 'lastRate', 'earlierRate', { name: 'ratio', bar: true }, 'peak'],
  defaultLimit: RANKING_LENGTH,
  async ask(context) {
    const { games } = await askedSchedule(context);
    await context.warnOfMissing('createdAt', 'the games');
    const measures = { tweets: { take: 'count' } } as const;
    const totals = await context.traverse({ by: ['game'], measures });
    const ranges = mergedRanges(games.map(({ end }) => ({ from: end - PEAK_MINUTES * MINUTE + 1, to: end + 1 })));
    const late = await context.traverse({
      where: [{ field: 'createdAt', is: 'within', ranges }],
      by: ['game', 'createdAt'],
      measures,
    });
    const tallies = new Map(
      games.map(({ id, start, end }) => [id, { start, end, total: 0, back: Array<number>(PEAK_MINUTES).fill(0) }]),
    );
    for (const { game, tweets } of totals) {
      const tally = tallies.get(game);
      if (tally) tally.total = tweets;
    }
    for (const { game, createdAt, tweets } of late) {
      const tally = tallies.get(game);
      const minutesBack = Math.floor(((tally?.end ?? Infinity) - createdAt) / MINUTE);
      if (tally && minutesBack < PEAK_MINUTES) tally.back[minutesBack] += tweets;
    }
    const rows = [...tallies].map(([game, { start, end, total, back }]) => {
      const last = back.slice(0, LAST_MINUTES).reduce((a, b) => a + b);
      const lastRate = last / LAST_MINUTES;
      const earlierRate = per(total - last, (end - start) / MINUTE - LAST_MINUTES);
      const peak = Math.max(...back.slice(1).map((tweets, i) => (tweets + back[i]) / 2));
      return { game, lastRate, earlierRate, ratio: per(lastRate, earlierRate ?? 0), peak };
    });
    return ranked(rows, 'ratio', 'game');
  },
};
