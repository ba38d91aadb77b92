// Where the rate of tweets steps up. Times here are in ticks, which are seconds unless the tweets are sparse.
import { deviations } from './deviations';
import type { Tally } from '../../../model/time/tally';

/** Each test compares the rate in a window after a tick with the rate in one before it. */
const WINDOWS = [
  { after: 20, before: 60 },
  { after: 50, before: 50 },
  { after: 60, before: 180 },
  { after: 120, before: 300 },
];
/**
 * Deviations keep chance out at low rates: a steady stream passes that many less than once a day. At high rates every
 * rise is significant, and the lift decides.
 */
const LEAST = { tweets: 10, deviations: 4.5, lift: 1.4, history: 45, apart: 60 };
/** A short window keeps the start of a spike from being found on the slope of the one before. */
const RECENT = { before: 45, lift: 1.2 };
/** While a spike fades, the rate is expected to fall further, so a smaller rise is evidence of another. */
const FADING = { window: 60, calmFrom: 900, calmTo: 300, timesCalm: 1.6, expected: 0.72, lift: 1.25, deviations: 3.5 };

export interface Onset {
  tick: number;
  /** In standard deviations. */
  strength: number;
  /** The windows that showed it best. */
  after: number;
  before: number;
}

/** A test must be given its ticks in order. */
type OnsetTest = (tick: number) => Onset | undefined;

function riseTest(tally: Tally, window: { after: number; before: number }): OnsetTest {
  const countLate = tally.sliding();
  const countEarly = tally.sliding();
  const countRecent = tally.sliding();
  return (tick) => {
    const { after } = window;
    const before = Math.min(window.before, tick - tally.times[0]);
    const late = countLate(tick, tick + after);
    const early = countEarly(tick - before, tick);
    if (late < LEAST.tweets || late / after < (LEAST.lift * early) / before) return undefined;
    const recentRate = countRecent(tick - RECENT.before, tick) / RECENT.before;
    if (late / after < RECENT.lift * recentRate) return undefined;
    const strength = deviations(late, early, after / (after + before));
    return strength >= LEAST.deviations ? { tick, strength, after, before } : undefined;
  };
}

function fadingTest(tally: Tally): OnsetTest {
  const { window, timesCalm, expected, lift } = FADING;
  const countLate = tally.sliding();
  const countEarly = tally.sliding();
  return (tick) => {
    const late = countLate(tick, tick + window);
    const early = countEarly(tick - window, tick);
    if (late < Math.max(LEAST.tweets, lift * early)) return undefined;

    const calmFrom = Math.max(tally.times[0], tick - FADING.calmFrom);
    const calmTo = tick - FADING.calmTo;
    if (calmTo <= calmFrom) return undefined;
    const calm = tally.between(calmFrom, calmTo);
    const calmLength = calmTo - calmFrom;
    const earlier = tally.between(tick - 2 * window, tick - window);
    const wasSpike = deviations(earlier, calm, window / (window + calmLength)) >= LEAST.deviations;
    const isFading = wasSpike && earlier > early && early / window >= (timesCalm * calm) / calmLength;
    if (!isFading) return undefined;

    const strength = deviations(late, early, expected / (expected + 1));
    return strength >= FADING.deviations ? { tick, strength, after: window, before: window / 2 } : undefined;
  };
}

/** Of things in order of time, those with no stronger one less than `apart` away. The earlier wins a tie. */
export function strongestNearby<Found extends { strength: number }>(
  found: readonly Found[],
  timeOf: (one: Found) => number,
  apart: number,
): Found[] {
  return found.filter((one, i) => {
    const isNear = (j: number): boolean =>
      j >= 0 && j < found.length && Math.abs(timeOf(found[j]) - timeOf(one)) < apart;
    for (let j = i - 1; isNear(j); j--) if (found[j].strength >= one.strength) return false;
    for (let j = i + 1; isNear(j); j++) if (found[j].strength > one.strength) return false;
    return true;
  });
}

/** The ticks at which the rate steps up more clearly than at any tick near them. */
export function findOnsets(tally: Tally): Onset[] {
  const tests = [fadingTest(tally), ...WINDOWS.map((window) => riseTest(tally, window))];
  const candidates: Onset[] = [];
  for (const tick of tally.times) {
    if (tick - tally.times[0] < LEAST.history) continue;
    let best: Onset | undefined;
    for (const test of tests) {
      const onset = test(tick);
      if (onset && onset.strength >= (best?.strength ?? 0)) best = onset;
    }
    if (best) candidates.push(best);
  }
  return strongestNearby(candidates, ({ tick }) => tick, LEAST.apart);
}
