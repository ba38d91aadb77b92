import { centreOf } from '../../src/analysis/places/box';
import { distanceKm } from '../../src/analysis/places/distance';
import { typedBox, typedKm, typedPosition } from '../../src/analysis/places/typed-places';

test.each([
  ['London and Paris', [51.5074, -0.1278], [48.8566, 2.3522], 344],
  ['JFK and Heathrow', [40.6413, -73.7781], [51.47, -0.4543], 5540],
  ['Nashville and Los Angeles airports', [36.12, -86.67], [33.94, -118.4], 2886],
  ['a degree apart on the equator, across the antimeridian', [0, 179.5], [0, -179.5], 111],
  ['the poles', [90, 0], [-90, 0], 20015],
])('the distance between %s', (_pair, [lat, lon], other, km) => {
  expect(Math.round(distanceKm({ lat, lon }, { lat: other[0], lon: other[1] }))).toBe(km);
});

test.each([
  '-33.9,-70.6',
  '-33.9, -70.6',
  '-33.9 -70.6',
  '(−33.9, −70.6)',
  '33.9S,70.6W',
  '33.9° S, 70.6° W',
  [-33.9, -70.6],
])('the position %p', (typed) => expect(typedPosition(typed)).toEqual({ lat: -33.9, lon: -70.6 }));

test.each(['54.9', '54.9,', '91,0', '0,181', '54,9,-1,3', '1W,54N', '-5S,3', 'Leeds,UK'])(
  '%p is no position',
  (typed) => {
    expect(() => typedPosition(typed)).toThrow('--near');
  },
);

test('a radius needs its unit', () => {
  expect(['5mi', '5 Miles', '8km', '.5km', '250m'].map(typedKm)).toEqual([8.04672, 8.04672, 8, 0.5, 0.25]);
  for (const typed of ['5', '-5km', 'km', '5 leagues']) expect(() => typedKm(typed)).toThrow('with its unit');
});

test('a box is west, south, east, north', () => {
  expect(typedBox('170,-20,-170,-10')).toEqual({ west: 170, south: -20, east: -170, north: -10 });
  expect(() => typedBox('0,55,1,54')).toThrow('is above its north');
});

test.each([
  [-2, 4, 1],
  [176, -178, 179],
  [178, -176, -179],
])('the centre of a box that runs east from %d to %d is at %d', (west, east, lon) => {
  expect(centreOf({ west, south: -20, east, north: -10 })).toEqual({ lat: -15, lon });
});
