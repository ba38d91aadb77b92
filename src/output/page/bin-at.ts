import type { TimeAxis } from './page-data';

/** The bin that holds an instant, or the nearest one. */
export function binAt({ starts }: TimeAxis, instant: number): number {
  let low = 0;
  let high = starts.length - 2;
  while (low < high) {
    const middle = (low + high + 1) >> 1;
    if (starts[middle] <= instant) low = middle;
    else high = middle - 1;
  }
  return low;
}
