import type { Box, Spot } from '../label-placement';

const CELL = 40;
/** More than any screen has, so that a cell's column and row make one number. */
const ROWS = 4096;

function cellsUnder({ left, top, width, height }: Box, screen: { width: number; height: number }): number[] {
  const cells = [];
  const right = Math.min(screen.width, left + width);
  const bottom = Math.min(screen.height, top + height);
  for (let column = Math.floor(Math.max(0, left) / CELL); column * CELL <= right; column++) {
    for (let row = Math.floor(Math.max(0, top) / CELL); row * CELL <= bottom; row++) cells.push(column * ROWS + row);
  }
  return cells;
}

export function touches({ left, top, width, height }: Box, { x, y, radius }: Spot): boolean {
  const across = Math.max(left - x, 0, x - left - width);
  const down = Math.max(top - y, 0, y - top - height);
  return across ** 2 + down ** 2 < radius ** 2;
}

/** The circles on a screen, in a grid that finds those under a label. */
export class CircleGrid {
  private readonly cells = new Map<number, Spot[]>();

  constructor(private readonly screen: { width: number; height: number }) {}

  add(spot: Spot): void {
    const { x, y, radius } = spot;
    const around = { left: x - radius, top: y - radius, width: 2 * radius, height: 2 * radius };
    for (const key of cellsUnder(around, this.screen)) {
      const cell = this.cells.get(key) ?? [];
      cell.push(spot);
      this.cells.set(key, cell);
    }
  }

  countUnder(box: Box): number {
    const found = new Set<Spot>();
    for (const key of cellsUnder(box, this.screen)) {
      for (const spot of this.cells.get(key) ?? []) if (touches(box, spot)) found.add(spot);
    }
    return found.size;
  }
}
