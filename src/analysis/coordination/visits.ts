import type { Actions } from './actions';

/** An account's actions on one object, and how close to them other people came. */
export interface Visit {
  object: number;
  /** In order of time. */
  own: Int32Array;
  /** The sizes of their crowds, added up. */
  crowd: number;
  /** How many actions on the object are outsiders'. Until `OutsiderCounter` has counted, everybody else is one. */
  outsiders: number;
  /** How many of those are in the crowds. */
  closeOutsiders: number;
}

export function visitsOf(actions: Actions, account: number): Visit[] {
  const all = actions.by(account);
  const visits: Visit[] = [];
  for (let from = 0, to = 0; from < all.length; from = to) {
    const object = actions.objectOf[all[from]];
    let crowd = 0;
    for (; to < all.length && actions.objectOf[all[to]] === object; to++) crowd += actions.crowdSizeOf(all[to]);
    const own = all.subarray(from, to);
    visits.push({ object, own, crowd, outsiders: actions.sizeOf(object) - own.length, closeOutsiders: crowd });
  }
  return visits;
}

/** The share of the outsiders that is within the window of an action, averaged over visits. One with none gives 0. */
export function meanCloseness(visits: readonly Visit[]): number {
  let sum = 0;
  for (const { own, outsiders, closeOutsiders } of visits) {
    if (outsiders > 0) sum += closeOutsiders / outsiders / own.length;
  }
  return sum / Math.max(1, visits.length);
}
