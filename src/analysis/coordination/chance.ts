// The model of chance, which docs/coordination.md sets out. For each object of the less active account of a pair:
//   chance of sharing it = the partner's interest in it × the closeness in time that is ordinary there
import type { Actions } from './actions';
import { Habits } from './habits';
import type { OutsiderCounter } from './outsiders';
import type { Trial } from './p-value';
import { LEAST_CHANCE, logPValue } from './p-value';
import { Shifts } from './shifts';
import type { Visit } from './visits';
import { meanCloseness, visitsOf } from './visits';

/** What an account does within this many steps of time is one trial, as two people may simply be online at once. */
const SITTING_STEPS = 5;
/** An object with more outsiders than this says little of how smaller ones behave. */
const LARGE_AUDIENCE = 50;
/** With this much interest a partner is a fan. Being always quick can make a fan this many times closer than outsiders. */
const FAN = { leastInterest: 0.2, mostGain: 5 };
const SAMPLED_ACCOUNTS = 300;
const NO_SHIFTS: ReadonlySet<number> = new Set();

export interface Verdict {
  /** How many objects chance would have the pair share. */
  expected: number;
  /** The logarithm of the p-value before correction, which tells pairs apart where the p-value would round to 0. */
  logP: number;
  /** The same if each object is a trial, and not each sitting. That ignores that two people may be online at once. */
  logPByObject: number;
  /** Whether outsiders acted on at least half of the objects that both accounts did. */
  hasOutsiders: boolean;
}

/** A visit, beside what the partner did. */
interface Comparison {
  visit: Visit;
  /** How many actions the partner has on the object. */
  partnerActions: number;
  /** The chance that the partner acts on it at all. */
  interest: number;
  /** If it does, the chance that this is within the window. */
  closeness: number;
  /** The shifts of the partner with which the two would share it. */
  shifts: ReadonlySet<number>;
}

const isShared = ({ shifts }: Comparison): boolean => shifts.has(0);
const successesIn = (trials: readonly Trial[]): number => trials.filter(({ isSuccess }) => isSuccess).length;

export class ChanceModel {
  private readonly habits: Habits;
  private readonly shifts: Shifts;
  private readonly closenessWithoutOutsiders: number;

  constructor(
    private readonly actions: Actions,
    outsiders: OutsiderCounter,
  ) {
    this.habits = new Habits(actions);
    this.shifts = new Shifts(actions);
    // Where most of a collection's outsiders are within the window, that is normal on an object that has none, too.
    this.closenessWithoutOutsiders = Math.max(0, 2 * closenessOfCollection(actions, outsiders) - 1);
  }

  /** The most that sharing this object can add to the score of a pair, whoever the partner is. */
  mostScoreOf({ object, outsiders, closeOutsiders }: Visit): number {
    const closeness = Math.min(1, closeOutsiders / (outsiders + 1));
    return -Math.log(Math.max(LEAST_CHANCE, this.habits.popularity[object] * closeness));
  }

  /** Judges an account, by its visits, and a more active partner. */
  judge(visits: readonly Visit[], partner: number): Verdict {
    const comparisons = this.compare(visits, partner);
    const common = comparisons.filter(({ partnerActions }) => partnerActions > 0).map(({ visit }) => visit);
    const usual = meanCloseness(common.filter(({ outsiders }) => outsiders <= LARGE_AUDIENCE));
    for (const comparison of comparisons) comparison.closeness = this.closenessOf(comparison, partner, usual);
    const affinity = affinityOf(comparisons);
    for (const comparison of comparisons) comparison.interest = Math.min(1, affinity * comparison.interest);
    const byObject = comparisons.map((each) => ({ chance: this.chanceOfAny([each]), isSuccess: isShared(each) }));
    const bySitting = this.sittingsOf(comparisons, partner);
    const logP = logPValue(bySitting);
    return {
      expected: byObject.reduce((sum, { chance }) => sum + chance, 0),
      logP,
      logPByObject: successesIn(byObject) > successesIn(bySitting) ? logPValue(byObject) : logP,
      hasOutsiders: common.filter(({ outsiders }) => outsiders > 0).length >= common.length / 2,
    };
  }

  /** The visits in which the partner could have had a part. Their closeness is still to be set. */
  private compare(visits: readonly Visit[], partner: number): Comparison[] {
    const comparisons: Comparison[] = [];
    for (const visit of visits) {
      const theirs = this.actions.on(partner, visit.object);
      const interest = this.habits.interestIn(visit.object, partner, theirs.length > 0);
      if (interest === 0) continue;
      const shifts = theirs.length > 0 ? this.shifts.thatMeet(visit.own, theirs) : NO_SHIFTS;
      comparisons.push({ visit, partnerActions: theirs.length, interest, closeness: 0, shifts });
    }
    return comparisons;
  }

  /** @param usual The closeness of outsiders on the pair's objects. It counts as one more, for objects that have few. */
  private closenessOf({ visit, partnerActions, interest }: Comparison, partner: number, usual: number): number {
    const { object, own, outsiders, closeOutsiders } = visit;
    let closeness = (closeOutsiders + usual * own.length) / (outsiders + 1);
    if (outsiders === 0) closeness = Math.max(closeness, this.closenessWithoutOutsiders);
    if (this.actions.isReaction[object] && interest >= FAN.leastInterest) {
      const byHabit = this.habits.shareAsQuickAs(own[0], partner);
      closeness = Math.max(closeness, Math.min(byHabit, FAN.mostGain * Math.max(usual, closeness)));
    }
    return Math.min(1, Math.max(1, partnerActions) * closeness);
  }

  /** The chance of sharing at least one of these objects: the higher of what outsiders and shifts give. */
  private chanceOfAny(comparisons: readonly Comparison[]): number {
    let chanceOfNone = 1;
    let mostInterest = 0;
    for (const { interest, closeness } of comparisons) {
      chanceOfNone *= 1 - interest * closeness;
      mostInterest = Math.max(mostInterest, interest);
    }
    const [only] = comparisons;
    const shifts = comparisons.length === 1 ? only.shifts : new Set(comparisons.flatMap((each) => [...each.shifts]));
    return Math.max(1 - chanceOfNone, mostInterest * Math.min(1, shifts.size / this.shifts.count));
  }

  /** One trial for each sitting. An object belongs to the sitting in which the account first acted on it. */
  private sittingsOf(comparisons: readonly Comparison[], partner: number): Trial[] {
    const { actions } = this;
    const sittingAt = (time: number): number => Math.floor(time / (SITTING_STEPS * this.shifts.step));
    const bySitting = new Map<number, Comparison[]>();
    for (const comparison of comparisons) {
      const sitting = sittingAt(actions.timeOf[comparison.visit.own[0]]);
      const others = bySitting.get(sitting);
      if (others) others.push(comparison);
      else bySitting.set(sitting, [comparison]);
    }
    // One later tweet can repeat the hashtags of several sittings, and is still one coincidence.
    const scored = new Set<number>();
    return [...bySitting.values()].map((sitting) => {
      const chance = this.chanceOfAny(sitting);
      const shared = sitting.find(isShared)?.visit;
      if (!shared) return { chance, isSuccess: false };
      const { aTime } = actions.coincidence(actions.accountOf[shared.own[0]], partner, shared.object)!;
      const isSuccess = !scored.has(sittingAt(aTime));
      scored.add(sittingAt(aTime));
      return { chance, isSuccess };
    });
  }
}

/** How many times more often than its interests predict the partner acts on the same objects outside the window. */
function affinityOf(comparisons: readonly Comparison[]): number {
  // Starting both at 1 keeps a single such object from deciding it.
  let observed = 1;
  let expected = 1;
  for (const comparison of comparisons) {
    if (comparison.interest === 1) continue;
    if (comparison.partnerActions > 0 && !isShared(comparison)) observed++;
    expected += comparison.interest * (1 - comparison.closeness);
  }
  return Math.max(1, observed / expected);
}

/** How close outsiders come on the objects that several accounts act on, for a sample of the accounts. */
function closenessOfCollection(actions: Actions, outsiders: OutsiderCounter): number {
  const sample: Visit[][] = [];
  const step = Math.ceil(actions.accountCount / SAMPLED_ACCOUNTS);
  for (let account = 0; account < actions.accountCount; account += step) {
    const visits = visitsOf(actions, account).filter((visit) => visit.outsiders > 0);
    outsiders.count(account, visits);
    sample.push(visits);
  }
  return meanCloseness(sample.flat());
}
