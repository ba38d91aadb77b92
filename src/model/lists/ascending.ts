/** How many of the ascending values are below `limit`. */
export function countBelow(ascending: ArrayLike<number>, limit: number): number {
  let low = 0;
  let high = ascending.length;
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (ascending[middle] < limit) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** How many of the ascending times, in whole milliseconds, are at most `reach` from `time`. */
export const countNear = (ascending: Float64Array, time: number, reach: number): number =>
  countBelow(ascending, time + reach + 1) - countBelow(ascending, time - reach);
