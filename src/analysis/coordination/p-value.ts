// How unlikely a run of coincidences is. Each trial has its own chance, and a success scores its surprise, -log(chance),
// so sharing an obscure tweet counts for more than sharing a viral one. The p-value is an upper bound on the chance of
// scoring as much: Chernoff, "A measure of asymptotic efficiency for tests of a hypothesis…" (1952).

/** The bound holds for every exponent, and the least is taken. */
const EXPONENTS = [0.05, 0.1, 0.2, 0.3, 0.4, 0.5, 0.6, 0.7, 0.8, 0.9, 1, 1.2, 1.5, 2, 3];

/** No one coincidence is taken to be rarer than this, since people have tastes in common that no model knows. */
export const LEAST_CHANCE = 1 / 5000;

export interface Trial {
  chance: number;
  isSuccess: boolean;
}

/** The logarithm of the p-value of independent trials. It is never below that of the product of the successes' chances. */
export function logPValue(trials: readonly Trial[]): number {
  let score = 0;
  // Many trials have the same chance, and a power is costly.
  const counts = new Map<number, number>();
  for (const trial of trials) {
    const chance = Math.max(LEAST_CHANCE, trial.chance);
    counts.set(chance, (counts.get(chance) ?? 0) + 1);
    if (trial.isSuccess) score -= Math.log(chance);
  }
  let least = 0;
  for (const exponent of EXPONENTS) {
    let bound = -exponent * score;
    for (const [chance, count] of counts) bound += count * Math.log(1 - chance + chance ** (1 - exponent));
    // The bound is convex in the exponent, so once it rises it goes on rising.
    if (bound >= least) break;
    least = bound;
  }
  return least;
}
