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
  /** Its pairs' shared and expected objects, added up. */
  shared: number;
  expected: number;
  /** That of its surest pair. */
  logP: number;
}

export function groupsOf(actions: Actions, pairs: readonly Pair[]): Group[] {
  const groupOf = new Map<number, Group>();
  const groups = connectedParts(actions.accountCount, pairs).map((accounts) => {
    const pairsByObject = new Map<number, number>();
    const group = { accounts, pairsByObject, first: Infinity, last: -Infinity, shared: 0, expected: 0, logP: 0 };
    for (const account of accounts) groupOf.set(account, group);
    return group;
  });
  for (const { a, b, shared, expected, logP } of pairs) {
    const group = groupOf.get(a)!;
    group.shared += shared;
    group.expected += expected;
    group.logP = Math.min(group.logP, logP);
    for (const { object, aTime, bTime } of actions.coincidences(a, b)) {
      group.pairsByObject.set(object, (group.pairsByObject.get(object) ?? 0) + 1);
      group.first = Math.min(group.first, aTime, bTime);
      group.last = Math.max(group.last, aTime, bTime);
    }
  }
  return groups;
}
