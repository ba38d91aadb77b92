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
  private readonly avoided: Box[] = [];

  constructor(private readonly screen: { width: number; height: number }) {}

  /** Later labels will cover this node only if they have nowhere else to go. */
  avoid(spot: Spot): void {
    this.avoided.push(boxAround(spot));
  }

  /** Below the node, above it, right or left of it; or nothing, when there is no room. */
  place(spot: Spot, width: number, height: number): Box | undefined {
    const { x, y, radius } = spot;
    const free = [
      { left: x - width / 2, top: y + radius + 1, width, height },
      { left: x - width / 2, top: y - radius - 1 - height, width, height },
      { left: x + radius + GAP, top: y - height / 2, width, height },
      { left: x - radius - GAP - width, top: y - height / 2, width, height },
    ].filter((candidate) => this.isFree(candidate));
    const box = free.find((candidate) => !this.avoided.some((node) => overlap(candidate, node, 0))) ?? free.at(0);
    if (box) this.taken.push(box, boxAround(spot));
    return box;
  }

  private isFree(box: Box): boolean {
    const { left, top, width, height } = box;
    if (left < 0 || top < 0 || left + width > this.screen.width || top + height > this.screen.height) return false;
    return !this.taken.some((other) => overlap(box, other, GAP));
  }
}
