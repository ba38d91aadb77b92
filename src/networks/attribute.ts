import type { PropertyType } from '../../graph-schema/nodes';
import type { AttributeValue } from '../model/edge-list';

/** How a value may appear under `--anonymize`: as it is, or with a time or a position made coarse. */
export type Disclosure = 'unchanged' | 'time' | 'degrees';

/** A column of values, one for each node or for each edge of a network. */
export interface Attribute {
  name: string;
  type: PropertyType;
  /** An attribute without this is personal, and `--anonymize` leaves it out. */
  disclosure?: Disclosure;
  /** The value for the node or the edge with this number, or null. A time is in milliseconds since 1970. */
  at(place: number): AttributeValue;
}

/** Counts, scores or times, which identify nobody. NaN stands for a missing value. */
export function numericAttribute(name: string, type: PropertyType, values: ArrayLike<number>): Attribute {
  const at = (place: number): number | null => (Number.isNaN(values[place]) ? null : values[place]);
  return { name, type, disclosure: type === 'time' ? 'time' : 'unchanged', at };
}

/** The same attributes for a selection: item `i` of it was item `places[i]` before. */
export const selected = (attributes: readonly Attribute[], places: ArrayLike<number>): Attribute[] =>
  attributes.map((attribute) => ({ ...attribute, at: (place) => attribute.at(places[place]) }));

/** The narrowest type that holds all the values. */
export function typeOfValues(values: Iterable<AttributeValue>): PropertyType {
  const types = new Set<PropertyType>();
  for (const value of values) {
    if (typeof value === 'number') types.add(Number.isSafeInteger(value) ? 'integer' : 'float');
    else if (value !== null) types.add(typeof value === 'boolean' ? 'boolean' : 'string');
  }
  if (types.has('float')) types.delete('integer');
  return types.size === 1 ? [...types][0] : 'string';
}
