import type { Period } from '../../analysis/coverage';
import type { IntervalCount } from '../../analysis/spikes/rate/interval-spikes';
import type { Game } from '../../model/fixture';
import type { Intervals } from '../../model/time/intervals';
import type { QuestionContext } from '../../scope/context';
import type { TimeSpan } from './counts';
import { countBySlot } from './counts';

/** A game's time, with some before and after it, within the scope's period. */
export function spanOfGame(context: QuestionContext, { start, end }: Game, before = 0, after = 0): TimeSpan {
  const { from = -Infinity, to = Infinity } = context.focus.period;
  return { first: Math.max(start - before, from), last: Math.min(end + after, to - 1) };
}

/** The tweets in scope, in each interval from the one that holds `first` to the one that holds `last`. */
export async function countsOverTime(
  context: QuestionContext,
  intervals: Intervals,
  { first, last }: TimeSpan,
): Promise<IntervalCount[]> {
  const coverage = await context.coverage();
  const firstNumber = intervals.numberAt(first);
  const counts: IntervalCount[] = [];
  for (let number = firstNumber; number <= intervals.numberAt(last); number++) {
    const period: Period = { from: intervals.startOf(number), to: intervals.startOf(number + 1) };
    const tweets = coverage.touches(period) ? 0 : null;
    counts.push({ from: period.from, to: period.to, tweets, coverage: coverage.shareOf(period) });
  }
  for (const { slot, tweets } of await countBySlot(context, intervals.grain, intervals.origin)) {
    const count = counts[intervals.numberAt(intervals.origin + slot * intervals.grain) - firstNumber];
    if (count) count.tweets = (count.tweets ?? 0) + tweets;
  }
  return counts;
}
