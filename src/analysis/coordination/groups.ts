import type { Actions } from './actions';
import { connectedParts } from './connected';
import type { Pair } from './find-pairs';

/** A connected part of the pairs that pass. */
export interface Group {
  accounts: Int32Array;
  /** The objects that its pairs share, each with the number of those pairs. */
  pairsByObject: Map<number, number>;
  /** The times of the first and the last of those actions. */
  first: number;
  last: number;
}

export function groupsOf(actions: Actions, pairs: readonly Pair[]): Group[] {
  const groupOf = new Map<number, Group>();
  const groups = connectedParts(actions.accountCount, pairs).map((accounts) => {
    const group = { accounts, pairsByObject: new Map<number, number>(), first: Infinity, last: -Infinity };
    for (const account of accounts) groupOf.set(account, group);
    return group;
  });
  for (const { a, b } of pairs) {
    const group = groupOf.get(a)!;
    for (const { object, aTime, bTime } of actions.coincidences(a, b)) {
      group.pairsByObject.set(object, (group.pairsByObject.get(object) ?? 0) + 1);
      group.first = Math.min(group.first, aTime, bTime);
      group.last = Math.max(group.last, aTime, bTime);
    }
  }
  return groups;
}
