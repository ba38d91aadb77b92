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

/** Some of the rows, as the traversal would give them alone: with only their own names, in the same order. */
function someNumberedRows(all: NumberedRows, { by, measures = {} }: Traversal, rows: Int32Array): NumberedRows {
  const some: NumberedRows = { size: rows.length, names: { users: [], others: [] }, keys: [], columns: {} };
  for (const name of [...by, ...Object.keys(measures)]) {
    const column = all.columns[name];
    some.columns[name] = new Float64Array(rows.length).map((_unset, place) => column[rows[place]]);
  }
  for (const list of new Set(by.map(nameListOf))) {
    const columns = by.filter((field) => nameListOf(field) === list).map((field) => some.columns[field]);
    // For each name, 1 if it is used, and then its new number.
    const numbers = new Int32Array(all.names[list].length);
    for (const column of columns) for (let row = 0; row < column.length; row++) numbers[column[row]] = 1;
    for (let old = 0; old < numbers.length; old++) {
      if (numbers[old] === 0) continue;
      numbers[old] = some.names[list].length;
      some.names[list].push(all.names[list][old]);
      if (list === 'users') some.keys.push(all.keys[old]);
    }
    for (const column of columns) for (let row = 0; row < column.length; row++) column[row] = numbers[column[row]];
  }
  return some;
}

/** Deals out the rows of `traversal`, which was grouped by `field` too. `places` says which heap takes each value. */
export function dealNumberedRows(
  all: NumberedRows,
  traversal: Traversal,
  field: Field,
  places: ReadonlyMap<string, number>,
  heaps: number,
): NumberedRows[] {
  const placeOfName = all.names.others.map((name) => places.get(String(name)));
  const dealt = Array.from({ length: heaps }, (): number[] => []);
  all.columns[field].forEach((name, row) => dealt[placeOfName[name]!].push(row));
  return dealt.map((rows) => someNumberedRows(all, traversal, Int32Array.from(rows)));
}
