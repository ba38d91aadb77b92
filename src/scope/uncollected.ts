// Warnings about time that was never collected.
import type { Coverage, Period } from '../analysis/coverage';
import { coveredPercent } from '../analysis/coverage';
import type { Game } from '../model/fixture';
import { counted, grouped, someOf } from '../model/text/wording';
import { iso } from '../model/time/iso';
import type { QuestionContext } from './context';
import { windowOf } from './games';

const MOST_NAMED = 3;

/** Names the gaps that reach into any of the periods that an answer is about. */
export function warnOfGaps(context: QuestionContext, coverage: Coverage, asked: readonly Period[]): void {
  const gaps = coverage.gaps.filter((gap) => asked.some(({ from, to }) => gap.from < to && from < gap.to));
  if (gaps.length === 0) return;
  const longest = gaps.reduce((a, b) => (b.to - b.from > a.to - a.from ? b : a));
  const when = `between ${iso(longest.from - 1)} and ${iso(longest.to)}`;
  const silences = gaps.length === 1 ? when : `in ${grouped(gaps.length)} gaps, the longest ${when}`;
  context.warn(
    `The collection has no tweets ${silences}. That is far longer than its pace explains, so the time is taken as not collected.`,
  );
}

/** The first few, and how many more there are. */
export const listed = (names: readonly string[]): string => someOf(names, MOST_NAMED);

/** The covered time, for a question about some games. It warns of those that lie outside it, wholly or in part. */
export async function coverageOfGames(context: QuestionContext, games: readonly Game[]): Promise<Coverage> {
  const coverage = await context.coverage();
  const timed = games.filter(({ start, end }) => end >= start);
  const outside: string[] = [];
  const partial: string[] = [];
  for (const game of timed) {
    const share = coverage.shareOf(windowOf(game));
    if (!coverage.touches(windowOf(game))) outside.push(game.id);
    else if (share < 1) partial.push(`${game.id} (${coveredPercent(share)})`);
  }
  if (outside.length > 0) {
    context.warn(
      `No tweets were collected during ${counted(outside.length, 'game')}: ${listed(outside)}. Such games have no figures, and are left out of averages.`,
    );
  }
  if (partial.length > 0) {
    context.warn(
      `The tweets cover only part of ${counted(partial.length, 'game')}: ${listed(partial)}. Counts and rates are of the covered time.`,
    );
  }
  warnOfGaps(context, coverage, timed.map(windowOf));
  return coverage;
}
