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

/** The ticks at which the rate steps up more clearly than at any tick near them. */
export function findOnsets(tally: Tally): Onset[] {
  const [first] = tally.times;
  const recent = tally.sliding();
  const tests = WINDOWS.map((window) => ({ ...window, late: tally.sliding(), early: tally.sliding() }));
  const candidates: Onset[] = [];
  for (const tick of tally.times) {
    if (tick - first < LEAST.history) continue;
    const recentRate = recent(tick - RECENT.before, tick) / RECENT.before;
    let best: Onset | undefined;
    for (const test of tests) {
      const [after, before] = [test.after, Math.min(test.before, tick - first)];
      const [late, early] = [test.late(tick, tick + after), test.early(tick - before, tick)];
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
