import type { Coverage } from '../../analysis/coverage';
import type { Game } from '../../model/fixture';
import { mergedRanges } from '../../model/time/ranges';
import { MINUTE } from '../../model/time/units';
import type { Question } from '../question';
import { RANKING_LENGTH } from '../question';
import { per, ranked } from './ranking';
import { askedSchedule, windowOf } from '../../scope/games';
import { coverageOfGames } from '../../scope/uncollected';

const LAST_MINUTES = 10;
const PEAK_MINUTES = 11;

/** Rates are in tweets per minute that was collected, and are missing where none was. */
export interface GameFinishRow {
  game: string;
  lastRate: number | null;
  /** Missing for a game of ten minutes or less. */
  earlierRate: number | null;
  /** Missing when no tweet came earlier. */
  ratio: number | null;
  /** The highest mean of two consecutive minutes among the last eleven, counted back from the end. */
  peak: number | null;
  /** The share of the game's time that was collected, from 0 to 1. */
  coverage: number;
}

interface GameTally {
  game: Game;
  total: number;
  /** The tweets of each of the last minutes, counted back from the end. */
  back: number[];
}

function finishOf({ game, total, back }: GameTally, coverage: Coverage): GameFinishRow {
  const window = windowOf(game);
  const ofGame = coverage.within(window);
  const minutesCovered = (fromBack: number, toBack: number): number =>
    ofGame.lengthOf({ from: window.to - fromBack * MINUTE, to: window.to - toBack * MINUTE }) / MINUTE;

  const last = back.slice(0, LAST_MINUTES).reduce((a, b) => a + b);
  const lastRate = per(last, minutesCovered(LAST_MINUTES, 0));
  const earlierRate = per(total - last, minutesCovered(Infinity, LAST_MINUTES));
  const ratio = lastRate === null ? null : per(lastRate, earlierRate ?? 0);
  const pairRates = back.slice(1).flatMap((tweets, later) => {
    const minutes = minutesCovered(later + 2, later);
    // The rate of a few seconds would be a peak by chance.
    return minutes >= 1 ? (tweets + back[later]) / minutes : [];
  });
  const peak = pairRates.length > 0 ? Math.max(...pairRates) : null;
  return { game: game.id, lastRate, earlierRate, ratio, peak, coverage: coverage.shareOf(window) };
}

export const gamesFinish: Question<object, GameFinishRow> = {
  columns: () => ['game', 'lastRate', 'earlierRate', { name: 'ratio', bar: true }, 'peak', 'coverage'],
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
      games.map((game): [string, GameTally] => [
        game.id,
        { game, total: 0, back: Array<number>(PEAK_MINUTES).fill(0) },
      ]),
    );
    for (const { game, tweets } of totals) {
      const tally = tallies.get(game);
      if (tally) tally.total = tweets;
    }
    for (const { game, createdAt, tweets } of late) {
      const tally = tallies.get(game);
      const minutesBack = Math.floor(((tally?.game.end ?? Infinity) - createdAt) / MINUTE);
      if (tally && minutesBack < PEAK_MINUTES) tally.back[minutesBack] += tweets;
    }
    const coverage = await coverageOfGames(context, games);
    const rows = Array.from(tallies.values(), (tally) => finishOf(tally, coverage));
    return ranked(rows, 'ratio', 'game');
  },
};
