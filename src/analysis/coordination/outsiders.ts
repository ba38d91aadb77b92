// A ring must not be its own yardstick, so ordinary timing is learnt only from outsiders. An account's companions are
// those with many objects in common with it, at whatever times they acted. Everybody else is an outsider.
import type { Actions } from './actions';
import type { Visit } from './visits';

/** The bar for a companion is this share of the most objects that any account has in common, kept within these ends. */
const USUAL_BAR = { share: 0.15, least: 2, most: 10 };
/** More companions than this may be a fan base. The bar is then raised to keep this many, but not past that share. */
const FAN_BASE = { accounts: 50, share: 0.5 };
/** On an object with more actions than this, all are outsiders'. A ring that filled it has too many pairs to list. */
const LARGEST_OBJECT = 5000;
/** A few viral objects in common make no companion, and are slow to read. They count once an account has this many. */
const VIRAL = { actions: 1000, leastObjects: 10 };

export class OutsiderCounter {
  /** By action: 1 if it is its account's first on that object. */
  private readonly isFirst: Uint8Array;
  /** By account: how many objects it has in common with the one whose visits are being counted. */
  private readonly inCommon: Int32Array;
  /** Room for the accounts with any object in common, and for one more. */
  private readonly met: Int32Array;
  /** How many of an object's first n actions are outsiders'. */
  private readonly outsidersBefore = new Int32Array(LARGEST_OBJECT + 1);

  constructor(private readonly actions: Actions) {
    this.inCommon = new Int32Array(actions.accountCount);
    this.met = new Int32Array(actions.accountCount + 1);
    this.isFirst = new Uint8Array(actions.count);
    const lastObjects = new Int32Array(actions.accountCount).fill(-1);
    actions.accountOf.forEach((account, action) => {
      this.isFirst[action] = Number(lastObjects[account] !== actions.objectOf[action]);
      lastObjects[account] = actions.objectOf[action];
    });
  }

  /** Takes an account's companions out of its visits' counts. It reads every action on their objects twice. */
  count(account: number, allVisits: readonly Visit[]): void {
    const { inCommon, met } = this;
    const visits = this.withRoomForRing(allVisits);
    if (visits.length === 0) return;
    let metCount = 0;
    for (const { object } of visits) metCount = this.meetOthersOn(object, metCount);

    const accountsByCount = new Int32Array(visits.length + 1);
    for (let place = 0; place < metCount; place++) accountsByCount[inCommon[met[place]]]++;
    // The account has all of its objects in common with itself, and is neither a companion nor an outsider.
    accountsByCount[visits.length]--;
    const bar = companionBar(accountsByCount);
    inCommon[account] = bar;

    for (const visit of visits) this.countBelow(bar, visit);
    for (let place = 0; place < metCount; place++) inCommon[met[place]] = 0;
  }

  /** The visits whose objects a ring may have filled. On the others, everybody stays an outsider. */
  private withRoomForRing(visits: readonly Visit[]): Visit[] {
    const upTo = (size: number): Visit[] => visits.filter(({ object }) => this.actions.sizeOf(object) <= size);
    const ordinary = upTo(VIRAL.actions);
    const withViral = upTo(LARGEST_OBJECT);
    return withViral.length - ordinary.length >= VIRAL.leastObjects ? withViral : ordinary;
  }

  /** Adds to `inCommon` and `met`, and gives how many are then met. Most of a run is spent here, so it has no branch. */
  private meetOthersOn(object: number, metCount: number): number {
    const { inCommon, isFirst, met } = this;
    const { accountOf, objectStarts } = this.actions;
    const end = objectStarts[object + 1];
    for (let action = objectStarts[object]; action < end; action++) {
      const other = accountOf[action];
      met[metCount] = other;
      metCount += oneIfBelow(inCommon[other], 1);
      inCommon[other] += isFirst[action];
    }
    return metCount;
  }

  private countBelow(bar: number, visit: Visit): void {
    const { inCommon, outsidersBefore } = this;
    const { accountOf, objectStarts, crowdStarts, crowdEnds } = this.actions;
    const start = objectStarts[visit.object];
    const size = this.actions.sizeOf(visit.object);
    let outsiders = 0;
    for (let place = 0; place < size; place++) {
      outsiders += oneIfBelow(inCommon[accountOf[start + place]], bar);
      outsidersBefore[place + 1] = outsiders;
    }
    visit.outsiders = outsiders;
    visit.closeOutsiders = 0;
    for (const action of visit.own) {
      visit.closeOutsiders += outsidersBefore[crowdEnds[action] - start] - outsidersBefore[crowdStarts[action] - start];
    }
  }
}

/** The sign bit of the difference, which is quicker than a comparison whose outcome the processor cannot predict. */
const oneIfBelow = (count: number, bar: number): number => (count - bar) >>> 31;

/** How many objects in common make a companion, given how many accounts have each number of them. */
function companionBar(accountsByCount: Int32Array): number {
  const most = accountsByCount.findLastIndex((accounts) => accounts > 0);
  const usualBar = Math.ceil(Math.max(USUAL_BAR.least, Math.min(USUAL_BAR.most, USUAL_BAR.share * most)));
  let bar = Math.max(usualBar, Math.ceil(FAN_BASE.share * most));
  let companions = accountsByCount.subarray(bar).reduce((sum, accounts) => sum + accounts, 0);
  while (bar > usualBar && companions + accountsByCount[bar - 1] <= FAN_BASE.accounts) {
    bar--;
    companions += accountsByCount[bar];
  }
  return bar;
}
