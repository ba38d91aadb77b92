// Groups of links in the two forms that an engine gives.
import type { Row, Traversal } from '../../model/traversal';
import { isUserField } from '../../model/traversal';
import type { NumberedRows } from '../numbered-rows';
import type { Groups } from './group-rows';
import type { SortedUsers } from './sorted-users';

export function asRows({ size, columns }: Groups, traversal: Traversal, users: SortedUsers): Row[] {
  const { by, measures = {}, order = [], limit } = traversal;
  const compare = (a: number, b: number): number => {
    for (const name of order) {
      const x = columns[name][a];
      const y = columns[name][b];
      if (Object.is(x, y)) continue;
      if (Number.isNaN(x) || Number.isNaN(y)) return Number.isNaN(x) ? 1 : -1;
      return name in measures ? y - x : x - y;
    }
    return 0;
  };
  const sorted = Array.from({ length: size }, (_unset, group) => group).sort(compare);
  return sorted.slice(0, limit).map((group) => {
    const row: Row = {};
    for (const name of [...by, ...Object.keys(measures)]) {
      const value = columns[name][group];
      if (name in measures || name === 'createdAt') row[name] = Number.isNaN(value) ? null : value;
      else row[name] = isUserField(name) ? users.labels[value] : users.keyAt(value);
    }
    return row;
  });
}

/** Numbers afresh the users that the groups name. */
export function asNumberedRows({ size, columns }: Groups, { by }: Traversal, users: SortedUsers): NumberedRows {
  const isNamed = new Uint8Array(users.size);
  const named = by.map((field) => new Int32Array(columns[field]));
  for (const column of named) for (let group = 0; group < size; group++) isNamed[column[group]] = 1;
  const numbers = new Int32Array(users.size);
  const labels: string[] = [];
  const keys: string[] = [];
  for (let user = 0; user < users.size; user++) {
    if (!isNamed[user]) continue;
    numbers[user] = keys.length;
    labels.push(users.labels[user]);
    keys.push(users.keyAt(user));
  }
  for (const column of named) for (let group = 0; group < size; group++) column[group] = numbers[column[group]];
  const renumbered = Object.fromEntries(by.map((field, place) => [field, new Float64Array(named[place])]));
  return { size, names: { users: labels, others: [] }, keys, columns: { ...columns, ...renumbered } };
}
