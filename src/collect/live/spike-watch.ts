import { findBursts } from '../../analysis/spikes/find-bursts';
import { tellingTerms } from '../../analysis/spikes/telling-terms';
import { TermCounts, termsIn } from '../../analysis/spikes/term-counts';
import { iso } from '../../model/time/iso';
import { SECOND } from '../../model/time/units';

/** In seconds of the tweets' own time, so that a replay shows the same spikes at any speed. */
const HISTORY = 900;
const LOOK_EVERY = { seconds: 5, tweets: 10 };
const LEAST_APART = 45;
/** A burst's first moments hold too few tweets to say what it is about. */
const LEAST_AGE = 10;
/** A burst that began longer ago than this is no news. */
const FRESH = 300;
const BEFORE = 180;
const TEXTS_PER_SECOND = 25;

export interface Spike {
  /** By the tweets' own clock. */
  start: string;
  /** The rate so far over the rate before. */
  lift: number;
  terms: string[];
}

/** Runs the search that `spikes` uses on the latest tweets, and tells of each burst once, as soon as it is clear. */
export class SpikeWatch {
  private readonly seconds = new Map<number, { tweets: number; texts: string[] }>();
  private latest = -Infinity;
  private lookedAt = -Infinity;
  private tweetsSinceLook = 0;
  private lastStart = -Infinity;

  add(time: number, text = ''): void {
    const slot = Math.floor(time / SECOND);
    if (slot < this.latest - HISTORY) return;
    this.latest = Math.max(this.latest, slot);
    this.tweetsSinceLook++;
    const second = this.seconds.get(slot) ?? { tweets: 0, texts: [] };
    if (second.tweets++ < TEXTS_PER_SECOND) second.texts.push(text);
    this.seconds.set(slot, second);
  }

  newSpikes(): Spike[] {
    if (this.latest < this.lookedAt + LOOK_EVERY.seconds || this.tweetsSinceLook < LOOK_EVERY.tweets) return [];
    this.lookedAt = this.latest;
    this.tweetsSinceLook = 0;
    for (const slot of this.seconds.keys()) if (slot < this.latest - HISTORY) this.seconds.delete(slot);
    const counts = [...this.seconds].map(([slot, { tweets }]) => ({ slot, tweets })).sort((a, b) => a.slot - b.slot);
    return findBursts(counts).flatMap(({ start, lift }) => {
      if (start < this.lastStart + LEAST_APART || start < this.latest - FRESH || start > this.latest - LEAST_AGE)
        return [];
      this.lastStart = start;
      const terms = tellingTerms(this.terms(start, Infinity), this.terms(start - BEFORE, start));
      return { start: iso(start * SECOND), lift, terms };
    });
  }

  private terms(from: number, to: number): TermCounts {
    const counts = new TermCounts();
    for (const [slot, { texts }] of this.seconds) {
      if (slot < from || slot >= to) continue;
      for (const text of texts) counts.addTweets([...termsIn(text)], 1);
    }
    return counts;
  }
}
