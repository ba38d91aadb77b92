import type { Point } from '../../src/networks/layout/shapes';
import type { Box, Spot } from '../label-placement';

/** In pixels between a circle's rim and its label. */
const BESIDE = 2.5;
const STEP = 9;
const DIRECTIONS = 16;
const SIDES = 4;
/** Straight below, above, right and left come first, as a label there is most plainly its circle's. */
const TURNS = [0, 8, 4, 12, 2, 14, 6, 10, 1, 15, 7, 9, 3, 13, 5, 11];

export interface LabelPlace {
  box: Box;
  /** From the circle's rim. */
  distance: number;
  /** The line from the circle to a label that is not beside it. */
  pointer?: { from: Point; to: Point };
}

const clamp = (value: number): number => Math.max(-1, Math.min(1, value));

/** Places for a node's label, the nearest first, up to `reach` pixels from its circle. */
export function* nodeLabelPlaces(spot: Spot, width: number, height: number, reach: number): Generator<LabelPlace> {
  for (let distance = BESIDE; distance <= Math.max(BESIDE, reach); distance += STEP) {
    // A label at a corner of its circle would seem to be a neighbour's, unless a pointer leads to it.
    for (const turn of distance > BESIDE ? TURNS : TURNS.slice(0, SIDES)) {
      const across = Math.sin((2 * Math.PI * turn) / DIRECTIONS);
      const down = Math.cos((2 * Math.PI * turn) / DIRECTIONS);
      const pointAt = (gap: number): Point => ({
        x: spot.x + across * (spot.radius + gap),
        y: spot.y + down * (spot.radius + gap),
      });
      // The label touches this point with the side or the corner that faces the circle.
      const to = pointAt(distance);
      const left = to.x + ((clamp(1.5 * across) - 1) * width) / 2;
      const top = to.y + ((clamp(1.5 * down) - 1) * height) / 2;
      const pointer = distance > BESIDE ? { from: pointAt(0), to } : undefined;
      yield { box: { left, top, width, height }, distance, pointer };
    }
  }
}

/** Whether a pointer passes through a box: there is a stretch of it that is within the box on both axes. */
export function runsThrough(pointer: LabelPlace['pointer'], { left, top, width, height }: Box): boolean {
  if (!pointer) return false;
  const { from, to } = pointer;
  const across = [left, left + width].map((x) => (x - from.x) / (to.x - from.x));
  const down = [top, top + height].map((y) => (y - from.y) / (to.y - from.y));
  return Math.max(0, Math.min(...across), Math.min(...down)) < Math.min(1, Math.max(...across), Math.max(...down));
}
