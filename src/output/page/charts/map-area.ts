// Which part of the world a map shows.
import type { Box } from '../../../model/post';
import { countryPolygons } from '../viewer-bundle';
import type { CountryPolygon, MapArea } from './chart-data';

/** This share of the tweets may lie beyond each side of a map, so that a few far-off ones do not shrink the rest. */
const STRAYS = 0.03;
/** A map that would be wider than `world` degrees shows the whole world, and one narrower than `fine` has fine coasts. */
const DEGREES = { least: 3, fine: 45, world: 130 };
const MARGIN = 0.12;
/** Mercator's projection cannot reach the poles. */
const HIGHEST_LATITUDE = 80;
/** A map is drawn wider or taller than its bounds, to fill the page, so it needs the land for this many times as far. */
const LAND_AROUND = 1.5;

export interface Place extends Box {
  tweets: number;
}

/** The position on one side beyond which only the strays lie. */
function edgeOf(places: readonly Place[], side: keyof Box): number {
  const outward = side === 'east' || side === 'north' ? 1 : -1;
  const outermostFirst = places.toSorted((a, b) => outward * (b[side] - a[side]));
  let allowed = STRAYS * places.reduce((sum, { tweets }) => sum + tweets, 0);
  for (const place of outermostFirst) {
    allowed -= place.tweets;
    if (allowed < 0) return place[side];
  }
  return 0;
}

function widened({ west, south, east, north }: Box, by: (degrees: number) => number): Box {
  const across = by(east - west);
  const up = by(north - south);
  return { west: west - across, east: east + across, south: south - up, north: north + up };
}

const meet = (a: Box, b: Box): boolean =>
  a.west <= b.east && b.west <= a.east && a.south <= b.north && b.south <= a.north;

const sizeOf = ({ west, south, east, north }: Box): number => Math.max(east - west, north - south);

/** The area that holds nearly all the tweets of some places, with its land. */
export function mapAreaOf(places: readonly Place[]): MapArea {
  const tight = {
    west: edgeOf(places, 'west'),
    south: edgeOf(places, 'south'),
    east: edgeOf(places, 'east'),
    north: edgeOf(places, 'north'),
  };
  const bounds = widened(tight, (degrees) => Math.max(MARGIN * degrees, (DEGREES.least - degrees) / 2));
  const isPolar = Math.max(bounds.north, -bounds.south) > HIGHEST_LATITUDE;
  if (places.length === 0 || isPolar || sizeOf(bounds) > DEGREES.world) return { land: countryPolygons('coarse') };
  const surroundings = widened(bounds, () => LAND_AROUND * sizeOf(bounds));
  const polygons = countryPolygons(sizeOf(bounds) < DEGREES.fine ? 'fine' : 'coarse');
  return { bounds, land: polygons.filter((polygon) => meet(polygon.bounds, surroundings)) };
}

const extentOf = ({ bounds }: CountryPolygon): number => (bounds.east - bounds.west) * (bounds.north - bounds.south);

/** Where each country is, without its overseas parts. Countries that are too small to have a shape are left out. */
export function countryPlaces(countries: readonly { code: string; tweets: number }[]): Place[] {
  const largestFirst = countryPolygons('fine').sort((a, b) => extentOf(b) - extentOf(a));
  return countries.flatMap(({ code, tweets }) => {
    const [mainland, ...islands] = largestFirst.filter((polygon) => polygon.code === code);
    if (!mainland) return [];
    const nearby = widened(mainland.bounds, () => DEGREES.least);
    const parts = [mainland, ...islands].map(({ bounds }) => bounds).filter((bounds) => meet(bounds, nearby));
    return {
      west: Math.min(...parts.map(({ west }) => west)),
      south: Math.min(...parts.map(({ south }) => south)),
      east: Math.max(...parts.map(({ east }) => east)),
      north: Math.max(...parts.map(({ north }) => north)),
      tweets,
    };
  });
}
