import { currentSurface, releasedSurface } from '../../scripts/surface';

const namesIn = (surface) =>
  Object.entries(surface).flatMap(([owner, names]) => [owner, ...names.split(' ').map((name) => `${owner}: ${name}`)]);
const [current, released] = [namesIn(currentSurface()), namesIn(releasedSurface())];

test('every released command, flag, choice, column and export is still there', () => {
  expect(released.filter((name) => !current.includes(name))).toEqual([]);
});

test('every present one is on the released list (npm run docs adds them)', () => {
  expect(current.filter((name) => !released.includes(name))).toEqual([]);
});
