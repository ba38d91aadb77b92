// How divided two sides are. Weights are ignored.
import { randomWalkScore } from './random-walk';
import type { Sides } from './sides';

export interface Polarization {
  /** Newman and Girvan's (2004). With two sides it is at most 0.5. */
  modularity: number;
  /** Pairs inside less pairs across, over all: Krackhardt and Stern's index (1988), with the opposite sign. */
  ei: number;
  rwc: number;
}

export function polarizationOf(sides: Sides): Polarization {
  const { sources, targets, size } = sides.network;
  const { sideOf } = sides;
  let across = 0;
  let endsOnSecond = 0;
  for (let edge = 0; edge < size; edge++) {
    if (sideOf[sources[edge]] !== sideOf[targets[edge]]) across++;
    endsOnSecond += sideOf[sources[edge]] + sideOf[targets[edge]];
  }
  const shareOnSecond = endsOnSecond / (2 * size);
  const expectedAcross = 2 * shareOnSecond * (1 - shareOnSecond);
  return { modularity: expectedAcross - across / size, ei: 1 - (2 * across) / size, rwc: randomWalkScore(sides) };
}
