import { countBelow } from '../../model/lists/ascending';
import type { TimeAxis } from './page-data';

/** The bin that holds an instant, or the nearest one. */
export function binAt({ starts }: TimeAxis, instant: number): number {
  const next = countBelow(starts, Math.floor(instant) + 1);
  return Math.max(0, Math.min(next, starts.length - 1) - 1);
}
