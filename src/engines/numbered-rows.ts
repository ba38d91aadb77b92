import type { Field, Row, Traversal } from '../model/traversal';
import { isUserField } from '../model/traversal';

/**
 * The rows of a traversal that groups by users or hashtags, as columns of numbers: a network's millions of edges are
 * slow to make and to hold as objects. A field's value is a place in its `names`, and a missing measure is NaN.
 */
export interface NumberedRows {
  size: number;
  names: Record<NameList, string[]>;
  columns: Record<string, Float64Array>;
}

export type NameList = 'users' | 'others';

export const nameListOf = (field: Field): NameList => (isUserField(field) ? 'users' : 'others');

export function numberRows(rows: readonly Row[], { by, measures = {} }: Traversal): NumberedRows {
  const lists = { users: new Map<string, number>(), others: new Map<string, number>() };
  const columns: NumberedRows['columns'] = {};
  for (const field of by) {
    const numbers = lists[nameListOf(field)];
    const numberOf = (name: string): number => numbers.get(name) ?? numbers.set(name, numbers.size).size - 1;
    columns[field] = Float64Array.from(rows, (row) => numberOf(String(row[field])));
  }
  for (const name in measures) columns[name] = Float64Array.from(rows, (row) => Number(row[name] ?? NaN));
  return { size: rows.length, names: { users: [...lists.users.keys()], others: [...lists.others.keys()] }, columns };
}
