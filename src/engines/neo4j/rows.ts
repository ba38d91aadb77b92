// Properties travel as lists in the order of their types, which the driver packs far faster than maps and datetimes.
import { iso } from '../../model/time/iso';
import type { Properties, Types } from './layout';

export type PackedRow = (string | number | boolean | null)[];

export function packed(types: Types, properties: object): PackedRow {
  const row: PackedRow = [];
  for (const name in types) {
    const value = (properties as Properties)[name];
    row.push(value === undefined ? null : types[name] === 'time' ? iso(value as number) : value);
  }
  return row;
}

const CONVERSIONS: Partial<Record<Types[string], string>> = { integer: 'toInteger', time: 'datetime' };

/** The entries of a Cypher map that unpacks `row`, whose properties begin at the index `from`. */
export const unpacked = (types: Types, from: number): string =>
  Object.entries(types)
    .map(([name, type], i) => `${name}: ${CONVERSIONS[type] ?? ''}(row[${from + i}])`)
    .join(', ');

/** The Cypher list that packs a node's properties on their way back. */
export const packing = (types: Types, node: string): string =>
  `[${Object.entries(types)
    .map(([name, type]) =>
      type === 'string' || type === 'boolean'
        ? `${node}.${name}`
        : `toFloat(${node}.${name}${type === 'time' ? '.epochMillis' : ''})`,
    )
    .join(', ')}]`;

export function propertiesFrom(types: Types, row: PackedRow): Properties {
  const properties: Properties = {};
  let i = 0;
  for (const name in types) {
    const value = row[i++];
    if (value !== null) properties[name] = value;
  }
  return properties;
}
