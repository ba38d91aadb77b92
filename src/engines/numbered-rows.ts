import type { Field, Row, Traversal } from '../model/traversal';
import { isUserField, keyFieldOf } from '../model/traversal';

/**
 * The rows of a traversal that groups by users or hashtags, as columns of numbers: a network's millions of edges are
 * slow to make and to hold as objects. A field's value is a place in its `names`, and a missing measure is NaN.
 */
export interface NumberedRows {
  size: number;
  names: Record<NameList, string[]>;
  /** The key of each user in `names.users`. Two users may have one label, but never one key. */
  keys: string[];
  columns: Record<string, Float64Array>;
}

/** Some of those rows, with the names of all. */
export type NumberedPage = Pick<NumberedRows, 'names' | 'columns'>;

export type NameList = 'users' | 'others';

export const nameListOf = (field: Field): NameList => (isUserField(field) ? 'users' : 'others');

/** The traversal whose rows `numberRows` takes. */
export const withUserKeys = (traversal: Traversal): Traversal => ({
  ...traversal,
  by: [...traversal.by, ...traversal.by.filter(isUserField).map(keyFieldOf)],
});

export function numberRows(rows: readonly Row[], { by, measures = {} }: Traversal): NumberedRows {
  const names: NumberedRows['names'] = { users: [], others: [] };
  const numbers = { users: new Map<string, number>(), others: new Map<string, number>() };
  const columns: NumberedRows['columns'] = {};
  for (const field of by) {
    const list = nameListOf(field);
    const keyField = isUserField(field) ? keyFieldOf(field) : field;
    columns[field] = Float64Array.from(rows, (row) => {
      const key = String(row[keyField]);
      const known = numbers[list].get(key);
      if (known !== undefined) return known;
      const number = names[list].length;
      numbers[list].set(key, number);
      names[list].push(String(row[field]));
      return number;
    });
  }
  for (const name in measures) columns[name] = Float64Array.from(rows, (row) => Number(row[name] ?? NaN));
  return { size: rows.length, names, keys: [...numbers.users.keys()], columns };
}
