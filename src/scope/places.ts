// The part of a scope that says where.
import type { Condition, Field, Range } from '../model/traversal';
import { UsageError } from '../model/errors';
import { typedBox, typedKm, typedPosition } from '../analysis/places/typed-places';
import type { Box } from '../model/post';
import { counted } from '../model/text/wording';
import type { QuestionContext } from './context';

export interface PlaceScope {
  /** With `radius`, tweets near a point: `'54.9056,-1.3823'` or `[lat, lon]`. */
  near?: string | readonly [lat: number, lon: number];
  /** A distance with its unit, as in `5mi`, `8km` or `500m`. */
  radius?: string;
  /** Tweets in a box, edges included: `'W,S,E,N'` or those four numbers. */
  bbox?: string | readonly [west: number, south: number, east: number, north: number];
  /** A tweet with no exact position is taken to be at the centre of its place, if that is no larger than a city. */
  places?: boolean;
}

/** The longest diagonal of a place whose centre may stand for a position. */
export const SMALL_PLACE_KM = 50;
/** About a tenth of a micrometre, in degrees. It makes the end of a range inclusive. */
const HAIR = 1e-12;

export type Coordinates = Record<'lat' | 'lon', Field>;

/** The condition that a tweet has a position, and that some more conditions hold of it. */
export function located({ places }: PlaceScope, holds: (at: Coordinates) => Condition[] = () => []): Condition {
  const exact: Condition[] = [{ field: 'lat', is: 'present' }, ...holds({ lat: 'lat', lon: 'lon' })];
  const central: Condition[] = [
    { field: 'lat', is: 'missing' },
    { field: 'placeKm', is: 'within', ranges: [{ to: SMALL_PLACE_KM }] },
    ...holds({ lat: 'placeLat', lon: 'placeLon' }),
  ];
  return { any: places ? [exact, central] : [exact] };
}

export async function warnOfUnlocated(context: QuestionContext, scope: PlaceScope, leftOutOf: string): Promise<void> {
  const [{ all, exact, placed }] = await context.traverse({
    measures: {
      all: { take: 'count' },
      exact: { take: 'count', where: located({}) },
      placed: { take: 'count', where: located({ places: true }) },
    },
  });
  const lacking = all - (scope.places ? placed : exact);
  if (lacking === 0) return;
  const advice =
    !scope.places && placed > exact ? ` --places would locate ${counted(placed - exact, 'tweet')} more.` : '';
  const lack = scope.places ? 'exact position or small place' : 'exact position';
  context.warn(`Left out of ${leftOutOf}: ${counted(lacking, 'tweet')} with no ${lack}.${advice}`);
}

function longitudesOf({ west, east }: Box): Range[] {
  if (west > east) return [{ from: west }, { to: east + HAIR }];
  // 180 and -180 are one meridian.
  return [
    { from: west, to: east + HAIR },
    ...(east === 180 ? [{ to: HAIR - 180 }] : []),
    ...(west === -180 ? [{ from: 180 }] : []),
  ];
}

/** The condition that a tweet is in the scope's area, if it has one. */
export function inArea(scope: PlaceScope): Condition | undefined {
  const { near, radius, bbox } = scope;
  if (near !== undefined && radius === undefined) throw new UsageError('--near needs a distance, as in --radius 5mi.');
  if (near === undefined && radius !== undefined)
    throw new UsageError('--radius needs a centre, as in --near 54.9056,-1.3823.');
  const circle = near !== undefined && radius !== undefined && { ...typedPosition(near), km: typedKm(radius) };
  const box = bbox !== undefined && typedBox(bbox);
  if (!circle && !box) return undefined;
  return located(scope, ({ lat, lon }) => {
    const conditions: Condition[] = [];
    if (circle) conditions.push({ field: lat, is: 'near', other: lon, ...circle });
    if (box) {
      conditions.push({ field: lat, is: 'within', ranges: [{ from: box.south, to: box.north + HAIR }] });
      conditions.push({ field: lon, is: 'within', ranges: longitudesOf(box) });
    }
    return conditions;
  });
}
