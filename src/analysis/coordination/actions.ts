import { countBelow } from '../../model/lists/ascending';
import type { Buckets } from '../arrays/sorted';
import { bucketAt, bucketSize, bucketsOf } from '../arrays/sorted';

/**
 * Who acted on which object, and when. An object is a retweeted tweet, a web link, a text and so on. Accounts and
 * objects are numbered from 0, and ties go by those numbers.
 */
export interface ActionList {
  accountCount: number;
  /** These three have one entry for every action, in any order. Times are whole milliseconds. */
  accounts: Int32Array;
  objects: Int32Array;
  times: Float64Array;
  /** For every object, the number of the account or site that it came from, or -1 if that is unknown. */
  sources: Int32Array;
  /** For every object, 1 if it is a tweet that others react to, as fans do to their club's. */
  isReaction: Uint8Array;
}

/** The closest two actions of a pair of accounts on an object that they share. */
export interface Coincidence {
  object: number;
  aTime: number;
  bTime: number;
}

/**
 * The actions, numbered by object and then by time. An action's crowd is the other actions on its object that are at
 * most `window` away.
 */
export class Actions {
  readonly count: number;
  readonly accountCount: number;
  readonly objectCount: number;
  readonly sources: Int32Array;
  readonly isReaction: Uint8Array;
  readonly accountOf: Int32Array;
  readonly objectOf: Int32Array;
  readonly timeOf: Float64Array;
  /** The actions on object `o` are those from `objectStarts[o]` up to `objectStarts[o + 1]`. */
  readonly objectStarts: Int32Array;
  /** An action and its crowd are the actions from `crowdStarts[action]` up to `crowdEnds[action]`. */
  readonly crowdStarts: Int32Array;
  readonly crowdEnds: Int32Array;
  private readonly byAccount: Buckets;

  constructor(
    list: ActionList,
    readonly window: number,
    /** The unit that times are cut to, such as a minute, or 0. */
    readonly precision = 0,
  ) {
    this.count = list.times.length;
    this.accountCount = list.accountCount;
    this.objectCount = list.sources.length;
    this.sources = list.sources;
    this.isReaction = list.isReaction;

    const byObject = byObjectAndTime(list);
    this.objectStarts = byObject.starts;
    this.accountOf = new Int32Array(this.count);
    this.objectOf = new Int32Array(this.count);
    this.timeOf = new Float64Array(this.count);
    for (let action = 0; action < this.count; action++) {
      const place = byObject.items[action];
      this.accountOf[action] = list.accounts[place];
      this.objectOf[action] = list.objects[place];
      this.timeOf[action] = list.times[place];
    }
    this.byAccount = bucketsOf(this.accountOf, this.accountCount);

    this.crowdStarts = new Int32Array(this.count);
    this.crowdEnds = new Int32Array(this.count);
    for (let object = 0; object < this.objectCount; object++) this.findCrowds(object);
  }

  /** An account's actions, by object and then by time. */
  by(account: number): Int32Array {
    return bucketAt(this.byAccount, account);
  }

  activityOf(account: number): number {
    return bucketSize(this.byAccount, account);
  }

  sizeOf(object: number): number {
    return this.objectStarts[object + 1] - this.objectStarts[object];
  }

  crowdSizeOf(action: number): number {
    return this.crowdEnds[action] - this.crowdStarts[action] - 1;
  }

  /** How long after the first action on its object an action came. */
  delayOf(action: number): number {
    return this.timeOf[action] - this.timeOf[this.objectStarts[this.objectOf[action]]];
  }

  /** The actions of one account on one object, by time. */
  on(account: number, object: number): Int32Array {
    const own = this.by(account);
    return own.subarray(countBelow(own, this.objectStarts[object]), countBelow(own, this.objectStarts[object + 1]));
  }

  /** Where two accounts came closest on an object, if that is within the window. Of equals, the earliest. */
  coincidence(a: number, b: number, object: number): Coincidence | undefined {
    const ofB = this.on(b, object);
    if (ofB.length === 0) return undefined;
    const ofA = this.on(a, object);
    let closest: Coincidence | undefined;
    let leastGap = this.window + 1;
    let placeInA = 0;
    let placeInB = 0;
    while (placeInA < ofA.length && placeInB < ofB.length) {
      const aTime = this.timeOf[ofA[placeInA]];
      const bTime = this.timeOf[ofB[placeInB]];
      if (Math.abs(aTime - bTime) < leastGap) {
        leastGap = Math.abs(aTime - bTime);
        closest = { object, aTime, bTime };
      }
      if (aTime < bTime) placeInA++;
      else placeInB++;
    }
    return closest;
  }

  /** One coincidence for each object that two accounts share. */
  coincidences(a: number, b: number): Coincidence[] {
    const found: Coincidence[] = [];
    let previousObject = -1;
    for (const action of this.by(this.activityOf(a) <= this.activityOf(b) ? a : b)) {
      const object = this.objectOf[action];
      if (object === previousObject || this.crowdSizeOf(action) === 0) continue;
      previousObject = object;
      const coincidence = this.coincidence(a, b, object);
      if (coincidence) found.push(coincidence);
    }
    return found;
  }

  private findCrowds(object: number): void {
    const { timeOf, window } = this;
    const objectEnd = this.objectStarts[object + 1];
    let start = this.objectStarts[object];
    let end = start;
    for (let action = start; action < objectEnd; action++) {
      while (timeOf[action] - timeOf[start] > window) start++;
      while (end < objectEnd && timeOf[end] - timeOf[action] <= window) end++;
      this.crowdStarts[action] = start;
      this.crowdEnds[action] = end;
    }
  }
}

function byObjectAndTime({ accounts, objects, times, sources }: ActionList): Buckets {
  const byObject = bucketsOf(objects, sources.length);
  const byTime = (one: number, other: number): number => times[one] - times[other] || accounts[one] - accounts[other];
  for (let object = 0; object < sources.length; object++) {
    if (bucketSize(byObject, object) > 1) bucketAt(byObject, object).sort(byTime);
  }
  return byObject;
}
