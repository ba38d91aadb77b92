// A ring must not be its own yardstick, so ordinary timing is learnt only from outsiders. An account's companions are
// those with many objects in common with it, at whatever times they acted. Everybody else is an outsider.
import type { Actions } from './actions';
import type { Visit } from './visits';

/** A companion has at least this many objects in common, and this share of the most that any account has. */
const LEAST_IN_COMMON = 2;
const LEAST_SHARE = 0.15;
/** More companions than this may be a fan base. The bar is then raised to keep this many, but not past that share. */
const MOST_COMPANIONS = 50;
const SURE_SHARE = 0.5;
/** On an object with more actions than this, all are outsiders'. A ring that filled it has too many pairs to list. */
const LARGEST_OBJECT = 5000;

export class OutsiderCounter {
  /** By account: how many objects it has in common with the one whose visits are being counted. */
  private readonly inCommon: Int32Array;
  private readonly lastObjects: Int32Array;
  /** How many of an object's first n actions are outsiders'. */
  private readonly outsidersBefore = new Int32Array(LARGEST_OBJECT + 1);

  constructor(private readonly actions: Actions) {
    this.inCommon = new Int32Array(actions.accountCount);
    this.lastObjects = new Int32Array(actions.accountCount);
  }

  /** Takes an account's companions out of its visits' counts. It reads every action on their objects twice. */
  count(account: number, allVisits: readonly Visit[]): void {
    const { inCommon } = this;
    const visits = allVisits.filter(({ object }) => this.actions.sizeOf(object) <= LARGEST_OBJECT);
    const met = this.meetOthers(visits);
    const accountsByCount = new Int32Array(visits.length + 1);
    for (const other of met) if (other !== account) accountsByCount[inCommon[other]]++;
    const bar = companionBar(accountsByCount);
    inCommon[account] = bar;
    for (const visit of visits) this.countBelow(bar, visit);
    for (const other of met) inCommon[other] = 0;
    inCommon[account] = 0;
  }

  /** Fills `inCommon`, and gives the accounts that it met. */
  private meetOthers(visits: readonly Visit[]): number[] {
    const { inCommon, lastObjects } = this;
    const { accountOf, objectStarts } = this.actions;
    const met: number[] = [];
    for (const { object } of visits) {
      const end = objectStarts[object + 1];
      for (let action = objectStarts[object]; action < end; action++) {
        const other = accountOf[action];
        if (inCommon[other] === 0) met.push(other);
        else if (lastObjects[other] === object) continue;
        lastObjects[other] = object;
        inCommon[other]++;
      }
    }
    return met;
  }

  private countBelow(bar: number, visit: Visit): void {
    const { inCommon, outsidersBefore } = this;
    const { accountOf, objectStarts, crowdStarts, crowdEnds } = this.actions;
    const start = objectStarts[visit.object];
    const size = this.actions.sizeOf(visit.object);
    let outsiders = 0;
    for (let place = 0; place < size; place++) {
      outsiders += Number(inCommon[accountOf[start + place]] < bar);
      outsidersBefore[place + 1] = outsiders;
    }
    visit.outsiders = outsiders;
    visit.closeOutsiders = 0;
    for (const action of visit.own) {
      visit.closeOutsiders += outsidersBefore[crowdEnds[action] - start] - outsidersBefore[crowdStarts[action] - start];
    }
  }
}

/** How many objects in common make a companion, given how many accounts have each number of them. */
function companionBar(accountsByCount: Int32Array): number {
  const most = accountsByCount.findLastIndex((accounts) => accounts > 0);
  let bar = most + 1;
  let companions = 0;
  while (bar > LEAST_IN_COMMON && companions + accountsByCount[bar - 1] <= MOST_COMPANIONS) {
    bar--;
    companions += accountsByCount[bar];
  }
  return Math.ceil(Math.max(LEAST_IN_COMMON, LEAST_SHARE * most, Math.min(bar, SURE_SHARE * most)));
}
