import fc from 'fast-check';
import { placeNewcomers } from '../../viz/network/place-newcomers';

const distance = (a, b) => Math.hypot(a.x - b.x, a.y - b.y);

test('a newcomer goes beside its strongest neighbour, and its own neighbours beside it', () => {
  const neighbours = [[2], [2], [1, 0, 3], [2]];
  const known = [{ x: -50, y: 0 }, { x: 50, y: 0 }, undefined, undefined];
  const [, strongest, first, second] = placeNewcomers(known, [1, 1, 1, 1], (node) => neighbours[node]);
  expect(distance(first, strongest)).toBeLessThan(5);
  expect(distance(second, first)).toBeLessThan(5);
});

test('what is drawn stays, and no newcomer touches another node', () => {
  const node = fc.record({
    point: fc.option(fc.record({ x: fc.integer({ min: -20, max: 20 }), y: fc.integer({ min: -20, max: 20 }) }), {
      nil: undefined,
    }),
    radius: fc.integer({ min: 1, max: 9 }),
    neighbours: fc.array(fc.nat(), { maxLength: 2 }),
  });
  fc.assert(
    fc.property(fc.array(node, { maxLength: 25 }), (nodes) => {
      const placed = placeNewcomers(
        nodes.map(({ point }) => point),
        nodes.map(({ radius }) => radius),
        (one) => nodes[one].neighbours.map((other) => other % nodes.length),
      );
      nodes.forEach(({ point, radius }, one) => {
        if (point) return expect(placed[one]).toEqual(point);
        const touched = nodes.filter((other, i) => distance(placed[i], placed[one]) < radius + other.radius);
        expect(touched).toEqual([nodes[one]]);
      });
    }),
  );
});
