// Finds room for nodes that join a picture, and moves none that is already in it.
import type { Point } from '../../src/networks/layout/shapes';

/** In radii of the smallest node. */
const GAP = 0.9;
const CELL = 6;
const SPIRAL_STEP = 1.5;
/** Turning by this angle, as a sunflower's seeds do, spreads points evenly. */
const GOLDEN_ANGLE = Math.PI * (3 - Math.sqrt(5));

interface Circle extends Point {
  radius: number;
}

/** The circles that are placed, in a grid that finds those near a point. */
class Floor {
  private readonly cells = new Map<string, Circle[]>();
  /** For each centre, how far its spiral has been searched. */
  private readonly turns = new Map<Point, number>();

  add(circle: Circle): void {
    for (const key of this.cellsUnder(circle)) {
      const cell = this.cells.get(key) ?? [];
      cell.push(circle);
      this.cells.set(key, cell);
    }
  }

  /** The nearest free place on a spiral around a point. */
  placeNear(centre: Point, radius: number): Point {
    for (let turn = this.turns.get(centre) ?? 0; ; turn++) {
      const distance = SPIRAL_STEP * Math.sqrt(turn);
      const x = centre.x + distance * Math.cos(turn * GOLDEN_ANGLE);
      const y = centre.y + distance * Math.sin(turn * GOLDEN_ANGLE);
      if (!this.isFree({ x, y, radius: radius + GAP })) continue;
      this.turns.set(centre, turn);
      this.add({ x, y, radius });
      return { x, y };
    }
  }

  private isFree(circle: Circle): boolean {
    const touches = ({ x, y, radius }: Circle): boolean =>
      Math.hypot(x - circle.x, y - circle.y) < radius + circle.radius;
    return this.cellsUnder(circle).every((key) => !this.cells.get(key)?.some(touches));
  }

  private cellsUnder({ x, y, radius }: Circle): string[] {
    const keys = [];
    for (let column = Math.floor((x - radius) / CELL); column * CELL <= x + radius; column++) {
      for (let row = Math.floor((y - radius) / CELL); row * CELL <= y + radius; row++) keys.push(`${column} ${row}`);
    }
    return keys;
  }
}

/** A place on the rim of the picture, for a node that is joined to nothing in it. Each has its own direction. */
function onRim(placed: readonly Point[]): (number: number) => Point {
  const reachAlong = (axis: 'x' | 'y'): number =>
    placed.reduce((most, point) => Math.max(most, Math.abs(point[axis])), 10);
  const across = reachAlong('x');
  const up = reachAlong('y');
  return (number) => ({ x: across * Math.cos(number * GOLDEN_ANGLE), y: up * Math.sin(number * GOLDEN_ANGLE) });
}

/**
 * Fills the gaps in `known`. Each newcomer goes beside the first of its neighbours that has a place, so `neighboursOf`
 * gives the strongest first.
 */
export function placeNewcomers(
  known: readonly (Point | undefined)[],
  radii: readonly number[],
  neighboursOf: (node: number) => readonly number[],
): Point[] {
  const positions = [...known];
  const newcomers = [...known.keys()].filter((node) => !known[node]);
  if (newcomers.length === 0) return positions as Point[];
  const floor = new Floor();
  known.forEach((point, node) => point && floor.add({ ...point, radius: radii[node] }));
  const rim = onRim(known.filter((point) => point !== undefined));

  const anchorOf = (node: number): Point | undefined =>
    positions[neighboursOf(node).find((other) => positions[other]) ?? -1];
  const spreadFrom = (starts: number[]): void => {
    const queue = new Set(starts);
    for (const node of queue) {
      positions[node] = floor.placeNear(anchorOf(node) ?? rim(node), radii[node]);
      for (const other of neighboursOf(node)) if (!positions[other]) queue.add(other);
    }
  };
  spreadFrom(newcomers.filter(anchorOf));
  for (const node of newcomers) if (!positions[node]) spreadFrom([node]);
  return positions as Point[];
}
