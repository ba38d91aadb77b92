// What writing a traversal as SQL and as Cypher have in common.
import { EARTH_RADIUS_KM } from '../analysis/places/distance';
import type { Range } from '../model/traversal';

export type Bindable = string | number | boolean | readonly (string | boolean)[];

/** The values in a statement, which stay values whatever a user typed. */
export interface StatementValues {
  /** Those that travel beside the statement's text, by name. */
  readonly values: Record<string, unknown>;
  /** What stands for a value in the text. */
  bind(value: Bindable): string;
}

/** Values with placeholders in the text. */
export class Bindings implements StatementValues {
  readonly values: Record<string, unknown> = {};
  private count = 0;

  bind(value: unknown): string {
    const name = `p${++this.count}`;
    this.values[name] = value;
    return `$${name}`;
  }
}

export function withinRanges(value: string, ranges: readonly Range[], bind: (bound: number) => string): string {
  const tests = ranges.map(({ from, to }) =>
    [from !== undefined && `${value} >= ${bind(from)}`, to !== undefined && `${value} < ${bind(to)}`]
      .filter(Boolean)
      .join(' AND '),
  );
  return ranges.length === 0 ? 'false' : `(${tests.map((test) => test || `${value} IS NOT NULL`).join(' OR ')})`;
}

export const anyOf = (choices: readonly (readonly string[])[]): string =>
  choices.length === 0 ? 'false' : `(${choices.map((all) => all.join(' AND ') || 'true').join(' OR ')})`;

/** Compares haversines, which grow with the distance, so that no rounding can push an arcsine out of its domain. */
export function isNear(
  position: { lat: string; lon: string },
  centre: { lat: number; lon: number; km: number },
  bind: (value: number) => string,
  squared = (value: string): string => `${value} ^ 2`,
): string {
  const haversine = (degrees: string): string => squared(`sin(radians(${degrees}) / 2)`);
  const lat = bind(centre.lat);
  const lon = bind(centre.lon);
  const angle = centre.km / EARTH_RADIUS_KM;
  const most = bind(angle >= Math.PI ? 2 : Math.sin(angle / 2) ** 2);
  const across = `cos(radians(${lat})) * cos(radians(${position.lat})) * ${haversine(`${position.lon} - ${lon}`)}`;
  return `${haversine(`${position.lat} - ${lat}`)} + ${across} <= ${most}`;
}
