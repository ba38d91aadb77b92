/** Counts of tweets at increasing whole times, which can be summed over any stretch. */
export class Tally {
  private readonly totals: Float64Array;

  constructor(
    readonly times: readonly number[],
    counts: readonly number[],
  ) {
    this.totals = new Float64Array(times.length + 1);
    counts.forEach((count, i) => {
      this.totals[i + 1] = this.totals[i] + count;
    });
  }

  /** The tweets from `from`, inclusive, to `to`, exclusive. */
  between(from: number, to: number): number {
    return this.totals[this.indexOf(to)] - this.totals[this.indexOf(from)];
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

  private indexOf(time: number): number {
    let low = 0;
    let high = this.times.length;
    while (low < high) {
      const middle = (low + high) >>> 1;
      if (this.times[middle] < time) low = middle + 1;
      else high = middle;
    }
    return low;
  }
}
