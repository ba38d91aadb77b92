const logRatio = (seen: number, expected: number): number => (seen > 0 ? seen * Math.log(seen / expected) : 0);

/**
 * How surely there are more `late` tweets than the `early` ones lead one to expect, in standard deviations. By chance,
 * `lateShare` of them all would be late. It is the root of the likelihood ratio's statistic, and 0 where there is no rise:
 * Dunning, "Accurate methods for the statistics of surprise and coincidence" (1993).
 */
export function deviations(late: number, early: number, lateShare: number): number {
  const all = late + early;
  if (late <= all * lateShare) return 0;
  const statistic = 2 * (logRatio(late, all * lateShare) + logRatio(early, all * (1 - lateShare)));
  return Math.sqrt(Math.max(0, statistic));
}
