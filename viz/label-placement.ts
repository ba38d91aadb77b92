export interface Box {
  left: number;
  top: number;
  width: number;
  height: number;
}

/** A node on the screen, in pixels. */
export interface Spot {
  x: number;
  y: number;
  radius: number;
}

const GAP = 3;
const SIDES = ['below', 'above', 'right', 'left'] as const;
type Side = (typeof SIDES)[number];

const overlap = (a: Box, b: Box, gap: number): boolean =>
  a.left < b.left + b.width + gap &&
  b.left < a.left + a.width + gap &&
  a.top < b.top + b.height + gap &&
  b.top < a.top + a.height + gap;

const boxAround = ({ x, y, radius }: Spot): Box => ({
  left: x - radius,
  top: y - radius,
  width: 2 * radius,
  height: 2 * radius,
});

/** Finds labels a place beside their nodes, first come first served, clear of each other and of labelled nodes. */
export class LabelPlacer {
  private readonly taken: Box[] = [];

  constructor(private readonly screen: { width: number; height: number }) {}

  /** No label will cover this. */
  block(box: Box): void {
    this.taken.push(box);
  }

  /** On the first of those sides of the node that has room, if any has. */
  place(spot: Spot, width: number, height: number, sides: readonly Side[] = SIDES): Box | undefined {
    const { x, y, radius } = spot;
    const corners = {
      below: { left: x - width / 2, top: y + radius + 1 },
      above: { left: x - width / 2, top: y - radius - 1 - height },
      right: { left: x + radius + GAP, top: y - height / 2 },
      left: { left: x - radius - GAP - width, top: y - height / 2 },
    };
    const box = this.takeFirst(sides.map((side) => ({ ...corners[side], width, height })));
    if (box) this.taken.push(boxAround(spot));
    return box;
  }

  /** The first of these places that has room, if any has. */
  takeFirst(places: readonly Box[]): Box | undefined {
    const box = places.find((place) => this.isFree(place));
    if (box) this.taken.push(box);
    return box;
  }

  isFree(box: Box): boolean {
    const { left, top, width, height } = box;
    if (left < 0 || top < 0 || left + width > this.screen.width || top + height > this.screen.height) return false;
    return !this.taken.some((other) => overlap(box, other, GAP));
  }
}
