// The spikes that the times of the tweets show by themselves.
import type { Onset } from './onsets';
import { findOnsets, strongestNearby } from './onsets';
import type { Outline } from './outline';
import { outline, startOf } from './outline';
import { pollingPeriod } from './polling';
import { Tally } from '../../../model/time/tally';

/** Sparse tweets get ticks this many times shorter than their usual gap, in whole seconds. Otherwise a tick is a second. */
const TICKS_PER_GAP = 3;
/** After a silence this long, tweets mean that the collector has started again, and not that something happened. */
const SILENCE_TICKS = 1800;
const LEAST_TICKS_APART = 45;
/** The window for the earlier rate of a spike that was found by its words. */
const USUAL_TICKS_BEFORE = 180;

export interface SecondCount {
  slot: number;
  tweets: number;
}

/** Its times are in seconds. */
export interface RateSpike extends Outline {
  /** Where the rate that it rose from is measured. */
  onset: Pick<Onset, 'tick' | 'before'>;
}

/** The median number of seconds from one tweet to the next. */
function usualGap(seconds: readonly SecondCount[]): number {
  const gaps = Float64Array.from(seconds.slice(1), ({ slot }, i) => slot - seconds[i].slot).sort();
  const gapsOfZero = seconds.reduce((sum, { tweets }) => sum + tweets - 1, 0);
  const middle = Math.floor((gaps.length + gapsOfZero) / 2);
  return middle < gapsOfZero ? 0 : (gaps.at(middle - gapsOfZero) ?? 0);
}

/** Seconds to a tick. Times given only to the minute, or a batch of tweets each minute, are no spike every minute. */
function tickLength(seconds: readonly SecondCount[]): number {
  const fitsEveryTime = (unit: number): boolean => seconds.every(({ slot }) => (slot - seconds[0].slot) % unit === 0);
  const precision = [86_400, 3600, 60].find(fitsEveryTime) ?? 1;
  const tick = precision * Math.max(1, Math.floor(usualGap(seconds) / TICKS_PER_GAP / precision));
  const period = pollingPeriod(seconds.map(({ slot }) => slot)) ?? 0;
  return Math.max(tick, period);
}

/** The stretches in which the collector was running, counted by the tick. */
function* runsOf(seconds: readonly SecondCount[], tickSeconds: number, restarts: Tally): Generator<Tally> {
  let ticks: number[] = [];
  let counts: number[] = [];
  for (const { slot, tweets } of seconds) {
    const tick = Math.floor(slot / tickSeconds);
    const previous = ticks.at(-1) ?? tick;
    const hasRestarted = restarts.between((previous + 1) * tickSeconds, (tick + 1) * tickSeconds) > 0;
    if (hasRestarted || tick - previous > SILENCE_TICKS) {
      yield new Tally(ticks, counts);
      ticks = [];
      counts = [];
    }
    if (tick !== ticks.at(-1)) {
      ticks.push(tick);
      counts.push(0);
    }
    counts[counts.length - 1] += tweets;
  }
  if (ticks.length > 0) yield new Tally(ticks, counts);
}

/** A count of tweets by the second, and the spikes in it. */
export class TweetRate {
  /** The seconds in a tick. */
  readonly tick: number;
  /** Counts the tweets between two seconds. */
  readonly tally: Tally;
  private readonly runs: Tally[];

  /** `restarts` are the seconds at which the collection resumes after a gap. Both lists must be in order. */
  constructor(seconds: readonly SecondCount[], restarts: readonly number[] = []) {
    this.tick = tickLength(seconds);
    this.runs = [...runsOf(seconds, this.tick, new Tally(restarts))];
    this.tally = new Tally(
      seconds.map(({ slot }) => slot),
      seconds.map(({ tweets }) => tweets),
    );
  }

  /** In order. */
  spikes(): RateSpike[] {
    return this.runs.flatMap((run) => {
      const started = findOnsets(run).map((onset) => ({ ...onset, start: startOf(run, onset) }));
      started.sort((a, b) => a.start - b.start);
      const onsets = strongestNearby(started, ({ start }) => start, LEAST_TICKS_APART);
      return onsets.map((onset, i) => {
        const next = onsets.at(i + 1)?.start ?? Infinity;
        return this.spikeAt(onset.start * this.tick, next * this.tick, onset);
      });
    });
  }

  /** The spike that starts at a second, and ends by `limit`. */
  spikeAt(second: number, limit: number, knownOnset?: RateSpike['onset']): RateSpike {
    const start = Math.floor(second / this.tick);
    const run = this.runs.find(({ times }) => times[times.length - 1] >= start) ?? this.runs[this.runs.length - 1];
    const afterRun = run.times[run.times.length - 1] + 1;
    const lastEnd = Math.max(start + 1, Math.min(Math.floor(limit / this.tick), afterRun));
    const onset = knownOnset ?? { tick: start, before: USUAL_TICKS_BEFORE };
    const { peak, end, tweets, lift } = outline(run, onset, start, lastEnd);
    return { start: start * this.tick, peak: peak * this.tick, end: end * this.tick, tweets, lift, onset };
  }
}
