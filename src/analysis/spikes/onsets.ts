// Times here are in ticks, which are seconds unless the tweets are sparse.
import type { Tally } from './tally';

/** Each test compares the rate in a window after a tick with the rate in one before it. */
const WINDOWS = [
  { after: 20, before: 60 },
  { after: 50, before: 50 },
  { after: 60, before: 180 },
  { after: 120, before: 300 },
];
/** Deviations keep chance out at low rates. At high rates everything is significant, and the lift decides. */
const LEAST = { tweets: 10, deviations: 3.5, lift: 1.4, history: 45, apart: 60 };
/** A short window keeps the start of a burst from being found on the slope of the one before. */
const RECENT = { before: 45, lift: 1.2 };

/** While a burst fades, the rate is expected to fall further, so a smaller rise is evidence of another. */
const FADING = { window: 60, calm: [900, 300], timesCalm: 1.6, expected: 0.72, lift: 1.25 };

export interface Onset {
  tick: number;
  /** In standard deviations. */
  strength: number;
  /** The windows that showed it best. */
  after: number;
  before: number;
}

/** The signed root of the likelihood ratio, that `late` of the tweets fall in a part that should have `share` of them. */
function deviations(late: number, early: number, share: number): number {
  const term = (seen: number, expected: number): number => (seen > 0 ? seen * Math.log(seen / expected) : 0);
  const all = late + early;
  return Math.sqrt(Math.max(0, 2 * (term(late, all * share) + term(early, all * (1 - share)))));
}

/** A test for the ticks that come while an earlier burst is fading. It must be given them in order. */
function fadingTest(tally: Tally): (tick: number) => Onset | undefined {
  const { window, calm, timesCalm, expected, lift } = FADING;
  const [next, last, previous, long] = Array.from({ length: 4 }, () => tally.sliding());
  return (tick) => {
    const late = next(tick, tick + window);
    const early = last(tick - window, tick);
    const calmFrom = Math.max(tally.times[0], tick - calm[0]);
    const calmRate = long(calmFrom, tick - calm[1]) / (tick - calm[1] - calmFrom);
    const isFading =
      calmRate > 0 && early / window >= timesCalm * calmRate && previous(tick - 2 * window, tick - window) > early;
    if (!isFading || late < Math.max(LEAST.tweets, lift * early)) return undefined;
    const strength = deviations(late, early, expected / (expected + 1));
    return strength >= LEAST.deviations ? { tick, strength, after: window, before: window / 2 } : undefined;
  };
}

/** The ticks at which the rate steps up more clearly than at any tick near them. */
export function findOnsets(tally: Tally): Onset[] {
  const [first] = tally.times;
  const recent = tally.sliding();
  const whileFading = fadingTest(tally);
  const tests = WINDOWS.map((window) => ({ ...window, late: tally.sliding(), early: tally.sliding() }));
  const candidates: Onset[] = [];
  for (const tick of tally.times) {
    if (tick - first < LEAST.history) continue;
    const recentRate = recent(tick - RECENT.before, tick) / RECENT.before;
    let best = whileFading(tick);
    for (const test of tests) {
      const after = test.after;
      const before = Math.min(test.before, tick - first);
      const late = test.late(tick, tick + after);
      const early = test.early(tick - before, tick);
      if (late < LEAST.tweets || late / after < Math.max((LEAST.lift * early) / before, RECENT.lift * recentRate))
        continue;
      const strength = deviations(late, early, after / (after + before));
      if (strength >= (best?.strength ?? LEAST.deviations)) best = { tick, strength, after, before };
    }
    if (best) candidates.push(best);
  }
  return candidates.filter(({ tick, strength }, i) => {
    for (let j = i - 1; j >= 0 && tick - candidates[j].tick < LEAST.apart; j--)
      if (candidates[j].strength >= strength) return false;
    for (let j = i + 1; j < candidates.length && candidates[j].tick - tick < LEAST.apart; j++)
      if (candidates[j].strength > strength) return false;
    return true;
  });
}
