import { compareText } from '../../model/text/order';
import { MINUTE, SECOND } from '../../model/time/units';

const SHOWN = 3;
const MOST_NAMES = 20_000;

export interface Trends {
  /** The rate at which new tweets came in the last minute. */
  perMinute: number;
  /** The most used since the start. */
  hashtags: string[];
  /** The most mentioned since the start. */
  accounts: string[];
}

const ranked = (counts: Iterable<[string, number]>): [string, number][] =>
  [...counts].sort(([a, x], [b, y]) => y - x || compareText(a, b));

/** The most frequent names of an endless stream. The rarest are forgotten when there are too many. */
export class Leaders {
  private counts = new Map<string, number>();

  add(names: Iterable<string>): void {
    for (const name of new Set(names)) this.counts.set(name, (this.counts.get(name) ?? 0) + 1);
    if (this.counts.size > MOST_NAMES) this.counts = new Map(ranked(this.counts).slice(0, MOST_NAMES / 4));
  }

  top(): string[] {
    let best: [string, number][] = [];
    for (const entry of this.counts) {
      if (entry[1] >= (best[SHOWN - 1]?.[1] ?? 0)) best = ranked([...best, entry]).slice(0, SHOWN);
    }
    return best.map(([name]) => name);
  }
}

/** Events per minute, by the clock. */
export class Rate {
  private readonly seconds = new Map<number, number>();

  constructor(private readonly start: number) {}

  add(now: number): void {
    const second = Math.floor(now / SECOND);
    this.seconds.set(second, (this.seconds.get(second) ?? 0) + 1);
  }

  perMinute(now: number): number {
    let events = 0;
    for (const [second, count] of this.seconds) {
      if (second * SECOND < now - MINUTE) this.seconds.delete(second);
      else events += count;
    }
    return Math.round((events * MINUTE) / Math.min(MINUTE, Math.max(SECOND, now - this.start)));
  }
}
