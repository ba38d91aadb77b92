import type { Box, Position } from '../../model/post';
import { distanceKm } from './distance';

export function centreOf({ west, south, east, north }: Box): Position {
  const lon = (west + east + (west > east ? 360 : 0)) / 2;
  return { lat: (south + north) / 2, lon: lon > 180 ? lon - 360 : lon };
}

export const diagonalKm = ({ west, south, east, north }: Box): number =>
  distanceKm({ lat: south, lon: west }, { lat: north, lon: east });
