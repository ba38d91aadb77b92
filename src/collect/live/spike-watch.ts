import type { DescribedSpike, SpikeLabel } from '../../analysis/spikes/describe';
import { describeSpikes } from '../../analysis/spikes/describe';
import { scoreIn } from '../../analysis/spikes/football/scores';
import { TweetRate } from '../../analysis/spikes/rate/tweet-rate';
import type { Sample, TweetDetails } from '../../analysis/spikes/text/sample';
import { MOST_PER_SECOND, Timed, Tweet } from '../../analysis/spikes/text/sample';
import { iso } from '../../model/time/iso';
import { SECOND } from '../../model/time/units';

/** In seconds of the tweets' own time, so that a replay shows the same spikes at any speed. */
const HISTORY = 900;
const LOOK_EVERY = { seconds: 5, tweets: 10 };
const LEAST_APART = 45;
/**
 * A spike's first moments hold too few tweets to say what it is about. Where people state scores, the notice waits until
 * the kind is clear, up to `inMatch`. A spike that began longer ago than `most` is no news.
 */
const AGE = { least: 10, inMatch: 60, most: 300 };
const LEAST_SCORES_IN_MATCH = 3;

export interface Spike extends SpikeLabel {
  /** By the tweets' own clock. */
  start: string;
  /** The rate so far over the rate before. */
  lift: number;
}

/** Runs the search that `spikes` uses on the latest tweets, and tells of each spike once, as soon as it is clear. */
export class SpikeWatch {
  private readonly seconds = new Map<number, { tweets: number; kept: Tweet[] }>();
  private latest = -Infinity;
  private lookedAt = -Infinity;
  private tweetsSinceLook = 0;
  private lastTold = -Infinity;

  add(time: number, text = '', details: TweetDetails = {}): void {
    const slot = Math.floor(time / SECOND);
    if (slot < this.latest - HISTORY) return;
    this.latest = Math.max(this.latest, slot);
    this.tweetsSinceLook++;
    const second = this.seconds.get(slot) ?? { tweets: 0, kept: [] };
    second.tweets++;
    if (second.kept.length < MOST_PER_SECOND) second.kept.push(new Tweet(slot, text, details));
    this.seconds.set(slot, second);
  }

  newSpikes(): Spike[] {
    if (this.latest < this.lookedAt + LOOK_EVERY.seconds || this.tweetsSinceLook < LOOK_EVERY.tweets) return [];
    this.lookedAt = this.latest;
    this.tweetsSinceLook = 0;
    for (const slot of this.seconds.keys()) if (slot < this.latest - HISTORY) this.seconds.delete(slot);

    const seconds = Array.from(this.seconds, ([slot, second]) => ({ slot, ...second })).sort((a, b) => a.slot - b.slot);
    const rate = new TweetRate(seconds);
    const rateSpikes = rate.spikes();
    // Reading the tweets costs far more than counting them, so it waits for a rise in the rate.
    if (!rateSpikes.some(({ start }) => this.isNews(start))) return [];

    const sample = new Timed(seconds.flatMap(({ kept }) => kept));
    const told: Spike[] = [];
    for (const spike of describeSpikes(rate, rateSpikes, sample)) {
      if (!this.isNews(spike.start) || this.mayBecomeClearer(spike, sample)) continue;
      this.lastTold = spike.start;
      const { lift, terms, kind, score, scorer, example } = spike;
      told.push({ start: iso(spike.start * SECOND), lift, terms, kind, score, scorer, example });
    }
    return told;
  }

  private isNews(start: number): boolean {
    const age = this.latest - start;
    return start >= this.lastTold + LEAST_APART && age >= AGE.least && age <= AGE.most;
  }

  private mayBecomeClearer({ start, kind }: DescribedSpike, sample: Sample): boolean {
    if ((kind !== null && kind !== 'penalty') || this.latest - start >= AGE.inMatch) return false;
    return sample.all.filter((tweet) => scoreIn(tweet)).length >= LEAST_SCORES_IN_MATCH;
  }
}
