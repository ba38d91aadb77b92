import fc from 'fast-check';
import { layOut } from '../../src/networks/layout/lay-out';
import { radii } from '../../src/networks/layout/radii';

const distance = (a, b) => Math.hypot(a.x - b.x, a.y - b.y);
const overlapping = (discs) =>
  discs.flatMap((a, index) => discs.slice(0, index).filter((b) => !(distance(a, b) >= a.size + b.size)));
const star = (hub, fans) => Array.from({ length: fans }, (_, index) => [`${hub}_${index}`, hub]);

/** The most mentioned first. */
function laidOut(pairs, communityOf = () => 1) {
  const mentions = (name) => pairs.filter(([, target]) => target === name).length;
  const ranked = [...new Set(pairs.flat())].map((name) => [name, mentions(name)]).sort((a, b) => b[1] - a[1]);
  const sizes = radii(ranked.map(([, count]) => count));
  const discs = new Map(
    ranked.map(([name], i) => [name, { name, x: 0, y: 0, size: sizes[i], community: communityOf(name) }]),
  );
  const springs = pairs.map(([source, target]) => ({
    source: discs.get(source),
    target: discs.get(target),
    weight: 1,
  }));
  layOut([...discs.values()], springs, 'mentions');
  return [...discs.values()];
}

test('in any small network, every account has a place of its own', () => {
  const pairs = fc.array(fc.tuple(fc.nat(40), fc.nat(40)), { maxLength: 60, size: 'max' });
  fc.assert(
    fc.property(pairs, (links) => {
      expect(overlapping(laidOut(links, (name) => 1 + (name % 3)))).toEqual([]);
    }),
    { numRuns: 40 },
  );
});

test("a hub's crowd does not pile up", () => {
  expect(overlapping(laidOut(star('hub', 800)))).toEqual([]);
});

test('communities gather round their own hubs, and small components lie outside the main one', () => {
  const hubs = ['a', 'b', 'c'];
  const bridges = hubs.map((hub, index) => [`${hub}_0`, hubs[(index + 1) % 3]]);
  const couples = Array.from({ length: 30 }, (_, index) => [`x${index}`, `y${index}`]);
  const discs = laidOut(
    [...hubs.flatMap((hub) => star(hub, 120)), ...bridges, ...couples],
    (name) => hubs.indexOf(name[0]) + 1 || 4,
  );
  const nearestHub = (disc) => discs.slice(0, 3).sort((a, b) => distance(a, disc) - distance(b, disc))[0];
  const main = discs.filter(({ community }) => community < 4);
  expect(main.filter((disc) => nearestHub(disc).name !== disc.name[0])).toEqual([]);
  const crowdRadius = Math.max(...main.map((disc) => distance(disc, nearestHub(disc))));
  for (const disc of discs.filter(({ community }) => community === 4)) {
    expect(Math.min(...main.map((other) => distance(disc, other)))).toBeGreaterThan(5);
    expect(distance(disc, nearestHub(disc))).toBeLessThan(4 * crowdRadius);
  }
});

test('many small components surround a small main one on every side', () => {
  const discs = laidOut(Array.from({ length: 300 }, (_, hub) => star(`h${hub}`, 2)).flat());
  const octants = Array(8).fill(0);
  for (const { x, y } of discs) octants[Math.floor((Math.atan2(y, x) / Math.PI + 1) * 4) % 8]++;
  expect(Math.min(...octants)).toBeGreaterThan(discs.length / 20);
  expect(overlapping(discs)).toEqual([]);
});
