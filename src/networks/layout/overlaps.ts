import { type Disc, GOLDEN_ANGLE } from './shapes';

const GAP = 0.5;
const MOST_PASSES = 40;
const CELL = 5;
/** Cells are numbered row by row, in rows of this many. */
const ROW = 2 ** 15;

/** The smaller disc gives way. True if they touched. */
function pushApart(a: Disc, b: Disc, fallbackAngle: number): boolean {
  const dx = b.x - a.x;
  const dy = b.y - a.y;
  const reach = a.size + b.size + GAP;
  if (dx * dx + dy * dy >= (reach - GAP / 2) ** 2) return false;
  const distance = Math.sqrt(dx * dx + dy * dy);
  const towardsX = distance > 0 ? dx / distance : Math.cos(fallbackAngle);
  const towardsY = distance > 0 ? dy / distance : Math.sin(fallbackAngle);
  const step = (reach - distance) / (a.size ** 2 + b.size ** 2);
  a.x -= towardsX * step * b.size ** 2;
  a.y -= towardsY * step * b.size ** 2;
  b.x += towardsX * step * a.size ** 2;
  b.y += towardsY * step * a.size ** 2;
  return true;
}

/** Each disc meets the earlier ones in the grid cells that it covers. True if any touched. */
function pass(discs: Disc[]): boolean {
  const cells = new Map<number, Disc[]>();
  let touched = false;
  discs.forEach((disc, index) => {
    const { x, y } = disc;
    const reach = disc.size + GAP / 2;
    for (let row = Math.floor((y - reach) / CELL); row * CELL <= y + reach; row++) {
      for (let column = Math.floor((x - reach) / CELL); column * CELL <= x + reach; column++) {
        const others = cells.get(row * ROW + column);
        if (!others) {
          cells.set(row * ROW + column, [disc]);
          continue;
        }
        for (const other of others) touched = pushApart(other, disc, index * GOLDEN_ANGLE) || touched;
        others.push(disc);
      }
    }
  });
  return touched;
}

/** Nudges discs off each other, so that every one can be seen and clicked. */
export function removeOverlaps(discs: Disc[]): void {
  let passes = 0;
  while (passes < MOST_PASSES && pass(discs)) passes++;
}
