// Coordinates and distances as people type them.
import { UsageError } from '../../model/errors';
import type { Box, Position } from '../../model/post';

const KM_IN: readonly (readonly [unit: RegExp, km: number])[] = [
  [/^(?:kms?|kilomet(?:er|re)s?)$/, 1],
  [/^(?:mi|miles?)$/, 1.609344],
  [/^(?:m|met(?:er|re)s?)$/, 0.001],
];
const NUMBER = '\\d+(?:\\.\\d*)?|\\.\\d+';
const DEGREES = new RegExp(`^([+-]?)(${NUMBER})°?([nsew]?)$`);
const AXES = { latitude: { most: 90, sides: 'ns' }, longitude: { most: 180, sides: 'ew' } };
export type Axis = keyof typeof AXES;

/** From `-1.38`, `−1.38` or `1.38°W`. */
export function typedDegrees(typed: string | number, axis: Axis, flag: string): number {
  const { most, sides } = AXES[axis];
  const [, sign, digits, side] =
    DEGREES.exec(String(typed).toLowerCase().replace(/[−–]/, '-').replace(/\s/g, '')) ?? [];
  const isSouthOrWest = sign === '-' || side === sides[1];
  const degrees = typeof typed === 'number' ? typed : Number(digits) * (isSouthOrWest ? -1 : 1);
  if (!(Math.abs(degrees) <= most) || (side && (sign || !sides.includes(side)))) {
    throw new UsageError(`${flag}: "${typed}" is not a ${axis}. Give degrees from -${most} to ${most}.`);
  }
  return degrees;
}

function partsOf(typed: string | readonly number[], count: number, usage: string): readonly (string | number)[] {
  const parts =
    typeof typed === 'string' ? typed.replace(/^[\s([]+|[\s)\]]+$/g, '').split(/\s*[,;]\s*|\s+(?=[-−–+.\d])/) : typed;
  if (parts.length !== count) throw new UsageError(`${usage}, and not "${String(typed)}".`);
  return parts;
}

export function typedPosition(typed: string | readonly number[]): Position {
  const [lat, lon] = partsOf(typed, 2, '--near needs a latitude and a longitude, as in 54.9056,-1.3823');
  return { lat: typedDegrees(lat, 'latitude', '--near'), lon: typedDegrees(lon, 'longitude', '--near') };
}

/** A box whose west is greater than its east lies across the antimeridian. */
export function typedBox(typed: string | readonly number[]): Box {
  const [west, south, east, north] = partsOf(
    typed,
    4,
    '--bbox needs west, south, east and north, as in -1.6,54.8,-1.3,55',
  ).map((part, i) => typedDegrees(part, i % 2 === 0 ? 'longitude' : 'latitude', '--bbox'));
  if (south > north)
    throw new UsageError(
      `--bbox: its south, ${south}, is above its north, ${north}. The order is west, south, east, north.`,
    );
  return { west, south, east, north };
}

export function typedKm(typed: string): number {
  const [, digits, unit = ''] = new RegExp(`^(${NUMBER})\\s*([a-z]*)$`).exec(String(typed).trim().toLowerCase()) ?? [];
  const km = KM_IN.find(([names]) => names.test(unit))?.[1];
  if (km === undefined)
    throw new UsageError(`--radius needs a distance with its unit, as in 5mi, 8km or 500m, and not "${typed}".`);
  return Number(digits) * km;
}
