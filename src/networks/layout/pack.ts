import { ASPECT, type Disc, move, reachOf } from './shapes';

const MARGINS = { aroundMain: 7, betweenSmall: 1.2 };
/** The main component's outline is smoothed over this angle, so that nothing is tucked in between its clusters. */
const SMOOTHING = 0.12;

/** How far out the picture reaches in each direction. */
class Outline {
  private readonly reach: Float64Array;
  /** How much a distance counts for in each direction: more upwards than sideways. */
  private readonly stretches: Float64Array;
  private readonly step: number;

  constructor(directions: number) {
    this.reach = new Float64Array(directions);
    this.step = (2 * Math.PI) / directions;
    this.stretches = this.reach.map((_, at) => Math.hypot(Math.cos(at * this.step), ASPECT * Math.sin(at * this.step)));
  }

  /** Takes in a circle at that angle and distance. */
  cover(angle: number, distance: number, radius: number, leastHalfAngle = 0): void {
    const halfAngle = Math.max(leastHalfAngle, distance > radius ? Math.asin(radius / distance) : Math.PI);
    const middle = Math.round(angle / this.step);
    const span = Math.floor(halfAngle / this.step);
    for (let direction = middle - span; direction <= middle + span; direction++) {
      const index = this.wrap(direction);
      this.reach[index] = Math.max(this.reach[index], distance + radius);
    }
  }

  /** Where a circle can rest against the outline and be nearest to the middle. */
  restingPlace(radius: number): { angle: number; distance: number } {
    let best = { angle: 0, distance: 0, cost: Infinity };
    for (let direction = 0; direction < this.reach.length; direction++) {
      const stretch = this.stretches[direction];
      if ((this.reach[direction] + radius) * stretch >= best.cost) continue;
      const distance = this.clearance(direction, radius);
      if (distance * stretch < best.cost) best = { angle: direction * this.step, distance, cost: distance * stretch };
    }
    return best;
  }

  /** The circle moves out until it is beyond each neighbouring direction's reach, or too narrow to be in its way. */
  private clearance(direction: number, radius: number): number {
    let distance = this.reach[direction] + radius;
    for (let offset = 1; (offset - 1) * this.step < Math.asin(radius / distance); offset++) {
      const beside = Math.max(this.reach[this.wrap(direction - offset)], this.reach[this.wrap(direction + offset)]);
      distance = Math.max(distance, Math.min(beside + radius, radius / Math.sin((offset - 1) * this.step)));
    }
    return distance;
  }

  private wrap(direction: number): number {
    return (direction + 2 * this.reach.length) % this.reach.length;
  }
}

/** Moves each of the others, in turn, as close to the main component as it can get. All begin centred on the origin. */
export function packAround(main: Disc[], others: Disc[][]): void {
  const outline = new Outline(360 + 16 * Math.round(Math.sqrt(others.length)));
  const margin = Math.min(MARGINS.aroundMain, Math.sqrt(main.length));
  for (const { x, y, size } of main) outline.cover(Math.atan2(y, x), Math.hypot(x, y), size + margin, SMOOTHING);
  for (const discs of others) {
    const radius = reachOf(discs) + MARGINS.betweenSmall;
    const { angle, distance } = outline.restingPlace(radius);
    outline.cover(angle, distance, radius);
    move(discs, { x: distance * Math.cos(angle), y: distance * Math.sin(angle) });
  }
}
