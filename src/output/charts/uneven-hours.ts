// The viewer imports this file, so it must not import Node's modules.

/** From this ratio on, the difference shows in a heat map. */
const UNEVEN = 1.2;

/** A caution for a heat map of the week whose hours were not all collected equally often. */
export function unevenHours(rows: readonly { hours: number }[]): string | undefined {
  const times = rows.filter(({ hours }) => hours > 0).map(({ hours }) => Math.ceil(hours));
  const least = Math.min(...times);
  const most = Math.max(...times);
  if (most < UNEVEN * least) return undefined;
  return `Counts are sums over the days collected: ${least} for some hours, and up to ${most} for others.`;
}
