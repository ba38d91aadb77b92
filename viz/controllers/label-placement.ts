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

const overlap = (a: Box, b: Box): boolean =>
  a.left < b.left + b.width + GAP &&
  b.left < a.left + a.width + GAP &&
  a.top < b.top + b.height + GAP &&
  b.top < a.top + a.height + GAP;

/** Finds labels a place beside their nodes, first come first served, clear of each other and of labelled nodes. */
export class LabelPlacer {
  private readonly taken: Box[] = [];

  constructor(private readonly screen: { width: number; height: number }) {}

  /** Below the node, above it, right or left of it; or nothing, when there is no room. */
  place({ x, y, radius }: Spot, width: number, height: number): Box | undefined {
    const node = { left: x - radius, top: y - radius, width: 2 * radius, height: 2 * radius };
    const box = [
      { left: x - width / 2, top: y + radius + 1, width, height },
      { left: x - width / 2, top: y - radius - 1 - height, width, height },
      { left: x + radius + GAP, top: y - height / 2, width, height },
      { left: x - radius - GAP - width, top: y - height / 2, width, height },
    ].find((candidate) => this.isFree(candidate));
    if (box) this.taken.push(box, node);
    return box;
  }

  private isFree(box: Box): boolean {
    const { left, top, width, height } = box;
    if (left < 0 || top < 0 || left + width > this.screen.width || top + height > this.screen.height) return false;
    return !this.taken.some((other) => overlap(box, other));
  }
}
