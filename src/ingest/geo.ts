import { itemsOf } from './json/values';
import type { Box, Position } from '../model/post';

const degreesOf = (value: unknown): number =>
  typeof value === 'number' ? value : typeof value === 'string' && value !== '' ? Number(value) : NaN;

/** Nothing for values off the map, or for 0, 0, which stands for no position. */
export function positionOf(latitude: unknown, longitude: unknown): Position | undefined {
  const lat = degreesOf(latitude);
  const lon = degreesOf(longitude);
  return Math.abs(lat) <= 90 && Math.abs(lon) <= 180 && (lat !== 0 || lon !== 0) ? { lat, lon } : undefined;
}

export function positionOfLonLat(pair: unknown): Position | undefined {
  const [lon, lat] = itemsOf(pair);
  return positionOf(lat, lon);
}

export function positionOfLatLon(pair: unknown): Position | undefined {
  const [lat, lon] = itemsOf(pair);
  return positionOf(lat, lon);
}

/** The box of a GeoJSON `bbox` or of a polygon's coordinates. */
export function boxOf(coordinates: unknown): Box | undefined {
  const numbers = itemsOf(coordinates).flat(2).slice(0, 10).map(degreesOf);
  const lons = numbers.filter((_, index) => index % 2 === 0);
  const lats = numbers.filter((_, index) => index % 2 === 1);
  if (lats.length < 2 || !lons.every((lon) => Math.abs(lon) <= 180) || !lats.every((lat) => Math.abs(lat) <= 90)) {
    return undefined;
  }
  const [west, east] = lons.length === 2 ? lons : [Math.min(...lons), Math.max(...lons)];
  return { west, south: Math.min(...lats), east, north: Math.max(...lats) };
}
