import type { Point } from '../../src/networks/layout/shapes';

/** A picture is at least this many of the smallest radii across, so that two accounts do not fill it. */
const LEAST_EXTENT = 60;

type Extent = [low: number, high: number];
type Bounds = Record<'x' | 'y', Extent>;

/** The box around some circles, of which there is at least one. */
export function boundsOf(points: readonly Point[], radii: readonly number[]): Bounds {
  const extent = (axis: 'x' | 'y'): Extent => {
    const low = points.reduce((least, point, i) => Math.min(least, point[axis] - radii[i]), Infinity);
    const high = points.reduce((most, point, i) => Math.max(most, point[axis] + radii[i]), -Infinity);
    const slack = Math.max(0, LEAST_EXTENT - (high - low)) / 2;
    return [low - slack, high + slack];
  };
  return { x: extent('x'), y: extent('y') };
}

/** The box around two boxes. */
export function around(a: Bounds, b: Bounds): Bounds {
  const extent = (axis: 'x' | 'y'): Extent => [Math.min(...a[axis], ...b[axis]), Math.max(...a[axis], ...b[axis])];
  return { x: extent('x'), y: extent('y') };
}
