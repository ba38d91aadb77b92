import { iso } from '../../../model/time/iso';
import type { Attribute } from '../../../networks/attribute';

export type ShownValue = string | number | boolean;

/** A value as files hold it, with a time in ISO 8601. */
export function shownValue(attribute: Attribute, place: number): ShownValue | null {
  const value = attribute.at(place);
  return attribute.type === 'time' && value !== null ? iso(Number(value)) : value;
}

/** Adds to a record the attributes that a node or an edge has. */
export function withValues(
  record: Record<string, ShownValue>,
  attributes: readonly Attribute[],
  place: number,
): Record<string, ShownValue> {
  for (const attribute of attributes) {
    const value = shownValue(attribute, place);
    if (value !== null) record[attribute.name] = value;
  }
  return record;
}
