import { countBelow } from '../lists/ascending';

/** Counts of tweets at times that never go back, which can be summed over any stretch. */
export class Tally {
  private readonly totals: Float64Array;

  constructor(
    readonly times: readonly number[],
    /** One tweet at each time, if left out. */
    counts?: readonly number[],
  ) {
    this.totals = new Float64Array(times.length + 1);
    for (let i = 0; i < times.length; i++) this.totals[i + 1] = this.totals[i] + (counts?.[i] ?? 1);
  }

  /** The tweets from `from`, inclusive, to `to`, exclusive. */
  between(from: number, to: number): number {
    return this.totals[countBelow(this.times, to)] - this.totals[countBelow(this.times, from)];
  }

  /** Like `between`, but quicker, for a caller whose stretches only ever move forward. */
  sliding(): (from: number, to: number) => number {
    const { times, totals } = this;
    let low = 0;
    let high = 0;
    return (from, to) => {
      while (low < times.length && times[low] < from) low++;
      while (high < times.length && times[high] < to) high++;
      return totals[high] - totals[low];
    };
  }
}
