export interface Point {
  x: number;
  y: number;
}

/** A node as the layout sees it. The layout moves it in place. `size` is its radius. */
export interface Disc extends Point {
  size: number;
  community: number;
}

export interface Spring<End = Disc> {
  source: End;
  target: End;
  weight: number;
}

export interface Component {
  discs: Disc[];
  springs: Spring[];
}

/** Screens are wider than they are tall. */
export const ASPECT = 1.7;

export const GOLDEN_ANGLE = Math.PI * (3 - Math.sqrt(5));

/** The seeds of a sunflower: `count` points, from the middle outwards, that evenly fill a circle of that radius. */
export function sunflower(index: number, count: number, radius: number, turn = 0): Point {
  const distance = radius * Math.sqrt(index / count);
  const angle = index * GOLDEN_ANGLE + turn;
  return { x: distance * Math.cos(angle), y: distance * Math.sin(angle) };
}

export function move(points: Point[], { x, y }: Point): void {
  for (const point of points) {
    point.x += x;
    point.y += y;
  }
}

export function centre(points: Point[]): void {
  const mean = (axis: 'x' | 'y'): number => points.reduce((sum, point) => sum + point[axis], 0) / points.length;
  move(points, { x: -mean('x'), y: -mean('y') });
}

/** How far the discs reach from the origin. */
export const reachOf = (discs: Disc[]): number =>
  discs.reduce((most, { x, y, size }) => Math.max(most, Math.hypot(x, y) + size), 0);
