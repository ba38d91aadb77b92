// How unlikely a run of coincidences is. Each trial has its own chance, and a success scores its surprise, -log(chance),
// so sharing an obscure tweet counts for more than sharing a viral one. The p-value is an upper bound on the chance of
// scoring as much: Chernoff, "A measure of asymptotic efficiency for tests of a hypothesis…" (1952).

/** Surprise is counted in whole steps, so that trials can be tallied. A chance halves every four steps. */
const STEP = Math.LN2 / 4;
export const MOST_SURPRISE = 160;

/** The bound holds for every exponent, and the least is taken. */
const EXPONENTS = [0.05, 0.1, 0.2, 0.3, 0.4, 0.5, 0.6, 0.7, 0.8, 0.9, 1, 1.2, 1.5, 2];

/** For each exponent and surprise, the logarithm of one trial's moment-generating function. */
const LOG_MOMENTS = EXPONENTS.map((exponent) =>
  Float64Array.from({ length: MOST_SURPRISE + 1 }, (_unset, surprise) => {
    const chance = Math.exp(-surprise * STEP);
    return Math.log1p(chance * Math.expm1(exponent * surprise * STEP));
  }),
);

/** Rounded down, which rounds the chance up. */
export const surpriseOf = (chance: number): number =>
  Math.max(0, Math.min(MOST_SURPRISE, Math.floor(-Math.log(chance) / STEP)));

/** The steps of surprise that a chance loses when it is multiplied by `factor`, rounded up. */
export const stepsIn = (factor: number): number => Math.ceil(Math.log(factor) / STEP - 1e-9);

/** A p-value is never below the product of the successes' chances, so a lower score cannot reach this one. */
export const scoreNeededFor = (logP: number): number => -logP / STEP;

/**
 * The logarithm of the p-value of a score.
 * @param trials How many trials there were of each surprise.
 */
export function logPValue(trials: Int32Array, score: number): number {
  let least = 0;
  for (let choice = 0; choice < EXPONENTS.length; choice++) {
    const logMoments = LOG_MOMENTS[choice];
    let bound = -EXPONENTS[choice] * score * STEP;
    for (let surprise = 1; surprise <= MOST_SURPRISE; surprise++) bound += trials[surprise] * logMoments[surprise];
    // The bound is convex in the exponent, so once it rises it goes on rising.
    if (bound > least) break;
    least = bound;
  }
  return least;
}
