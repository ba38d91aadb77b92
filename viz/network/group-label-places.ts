import type { Box, Spot } from '../label-placement';

const DIRECTIONS = 16;
/** How far from a group's middle its label is tried, in radii of the group. */
const DISTANCES = [0.3, 0.6, 0.85, 1.05, 1.3];
/** A group's radius reaches this share of its members, so that a few strays do not widen it. */
const WITHIN_RADIUS = 0.8;
/** A group with more nodes of others than this in its radius is scattered, and has no place that stands for it. */
const MOST_STRANGERS_PER_MEMBER = 4;
/** What counts against a place: each node near the label, and each radius between the label and the group's middle. */
const COST = { ownNode: 0.25, otherNode: 2, distance: 3 };
/** Nodes this many pixels around a label count as near it. */
const SURROUNDINGS = 8;

const quantile = (values: number[], share: number): number =>
  values.sort((a, b) => a - b)[Math.floor(share * (values.length - 1))];

function countNear({ left, top, width, height }: Box, spots: readonly Spot[]): number {
  const isNear = ({ x, y, radius }: Spot): boolean =>
    Math.abs(x - left - width / 2) < width / 2 + radius + SURROUNDINGS &&
    Math.abs(y - top - height / 2) < height / 2 + radius + SURROUNDINGS;
  return spots.filter(isNear).length;
}

/**
 * Places for the label of a group of nodes, the best first. A good one is close to the group, hides few of its nodes,
 * and is not among the nodes of another, to which it would seem to belong.
 */
export function groupLabelPlaces(own: readonly Spot[], others: readonly Spot[], width: number, height: number): Box[] {
  if (own.length === 0) return [];
  const medianOf = (axis: 'x' | 'y'): number =>
    quantile(
      own.map((spot) => spot[axis]),
      0.5,
    );
  const middle = { x: medianOf('x'), y: medianOf('y') };
  const reaches = own.map(({ x, y, radius }) => Math.hypot(x - middle.x, y - middle.y) + radius);
  const radius = Math.max(height, quantile(reaches, WITHIN_RADIUS));
  const strangers = others.filter(({ x, y }) => Math.hypot(x - middle.x, y - middle.y) < radius);
  if (strangers.length > MOST_STRANGERS_PER_MEMBER * own.length) return [];

  const places = DISTANCES.flatMap((distance) =>
    Array.from({ length: DIRECTIONS }, (_unset, step) => {
      // The first direction is straight up, which wins a tie.
      const angle = (2 * Math.PI * step) / DIRECTIONS;
      const x = middle.x + Math.sin(angle) * (distance * radius + width / 2);
      const y = middle.y - Math.cos(angle) * (distance * radius + height / 2);
      const box = { left: x - width / 2, top: y - height / 2, width, height };
      const cost =
        COST.ownNode * countNear(box, own) +
        COST.otherNode * countNear(box, others) +
        (COST.distance * Math.hypot(x - middle.x, y - middle.y)) / radius;
      return { box, cost };
    }),
  );
  return places.sort((a, b) => a.cost - b.cost).map(({ box }) => box);
}
