// How the timing of a set of accounts compares with that of other people on the same objects.
import { countBelow } from '../../model/lists/ascending';
import { MINUTE } from '../../model/time/units';
import type { Actions } from './actions';

const REGULAR_ATTENDANCE = 0.4;
/** However quick the collection is as a whole, accounts that are always together stand out. */
const MOST_USUAL_CLOSENESS = 0.5;
/** Where outsiders are closer than this, everybody came at once, and timing shows nothing. */
const MOST_EXPECTED_CLOSENESS = 0.7;
/** A broader estimate of closeness counts for this many outsiders in a narrower one. */
const PRIOR_OUTSIDERS = 2;
/** An object says something about a set of accounts if it drew this many times more of them than expected. */
export const LEAST_EXCESS = 4;

/** Coincidences in one such stretch of time may have one cause: two people were online at once. */
export const sittingLength = (window: number): number => Math.max(5 * MINUTE, window);

/** The actions of a set of accounts, its members, on one object. Closeness is the share that is within the window. */
export interface Turnout {
  object: number;
  /** In order of time. */
  memberActions: Int32Array;
  /** For each of those, how many of the others are in its crowd. */
  fellowCounts: Int32Array;
  memberCloseness: number;
  outsiders: number;
  /** How many of those are in a member's crowd, on average. */
  closeOutsiders: number;
}

/** The chance that another action on an action's object is within the window of it. */
export function usualCloseness(actions: Actions): number {
  // Starting with one action that is close and one that is not keeps the answer from being 0.
  let sum = 1;
  let count = 2;
  for (let action = 0; action < actions.count; action++) {
    const others = actions.sizeOf(actions.objectOf[action]) - 1;
    if (others === 0) continue;
    sum += actions.crowdSizeOf(action) / others;
    count++;
  }
  return Math.min(MOST_USUAL_CLOSENESS, sum / count);
}

/** On the objects that drew more of these accounts than their activity explains, whenever they acted. */
export function turnoutsOf(actions: Actions, accounts: Int32Array): Turnout[] {
  const all = actions.byAnyOf(accounts);
  const turnouts: Turnout[] = [];
  let to = 0;
  while (to < all.length) {
    const from = to;
    const object = actions.objectOf[all[from]];
    to = countBelow(all, actions.objectStarts[object + 1]);
    const size = actions.sizeOf(object);
    const expectedMembers = (size * all.length) / actions.count;
    const isNotable = to - from - 1 >= LEAST_EXCESS * expectedMembers || to - from > size / 2;
    if (!isNotable) continue;
    const memberActions = all.subarray(from, to);
    const firstAccount = actions.accountOf[memberActions[0]];
    const hasSeveral = memberActions.some((action) => actions.accountOf[action] !== firstAccount);
    if (hasSeveral) turnouts.push(measureTurnout(actions, object, memberActions));
  }
  return turnouts;
}

function measureTurnout(actions: Actions, object: number, memberActions: Int32Array): Turnout {
  const fellowCounts = memberActions.map((action) => {
    const before = countBelow(memberActions, actions.crowdStarts[action]);
    return countBelow(memberActions, actions.crowdEnds[action]) - before - 1;
  });
  const members = memberActions.length;
  const meanFellows = fellowCounts.reduce((sum, count) => sum + count, 0) / members;
  const meanCrowd = memberActions.reduce((sum, action) => sum + actions.crowdSizeOf(action), 0) / members;
  return {
    object,
    memberActions,
    fellowCounts,
    memberCloseness: meanFellows / (members - 1),
    outsiders: actions.sizeOf(object) - members,
    closeOutsiders: meanCrowd - meanFellows,
  };
}

const totalOf = (turnouts: readonly Turnout[], valueOf: (turnout: Turnout) => number): number =>
  turnouts.reduce((sum, turnout) => sum + valueOf(turnout), 0);

/** Whether it is much the same accounts every time, and not a changing few of a larger audience. */
export function isRegular(accounts: Int32Array, turnouts: readonly Turnout[]): boolean {
  const attended = totalOf(turnouts, ({ memberActions }) => memberActions.length);
  // Weighted by size, so that the odd object with two members counts for little.
  const typicalSize = totalOf(turnouts, ({ memberActions }) => memberActions.length ** 2) / attended;
  return typicalSize >= REGULAR_ATTENDANCE * accounts.length;
}

/**
 * Whether the members are much closer to each other than outsiders are to them, with that p-value.
 * @param usual The least closeness that independent accounts are taken to have.
 */
export function isCloserThanOutsiders(
  actions: Actions,
  turnouts: readonly Turnout[],
  usual: number,
  mostLogP: number,
): boolean {
  const compared = turnouts.filter(({ outsiders }) => outsiders > 0);
  const closenessSum = totalOf(compared, ({ outsiders, closeOutsiders }) => closeOutsiders / outsiders);
  const baseline = (closenessSum + PRIOR_OUTSIDERS * usual) / (compared.length + PRIOR_OUTSIDERS);

  // Each member after the first is a trial: it either joins the others or does not.
  const trialsBySitting = new Map<number, number>();
  let allTrials = 0;
  let observed = 0;
  let expected = 0;
  for (const { memberActions, memberCloseness, outsiders, closeOutsiders } of turnouts) {
    const trials = memberActions.length - 1;
    const outsiderCloseness = (closeOutsiders + PRIOR_OUTSIDERS * baseline) / (outsiders + PRIOR_OUTSIDERS);
    allTrials += trials;
    observed += trials * memberCloseness;
    expected += trials * Math.max(usual, outsiderCloseness);
    const sitting = Math.floor(actions.timeOf[memberActions[0]] / sittingLength(actions.window));
    trialsBySitting.set(sitting, Math.max(trials, trialsBySitting.get(sitting) ?? 0));
  }
  const isHalfwayToAlways = observed >= (allTrials + expected) / 2;
  if (!isHalfwayToAlways || expected >= MOST_EXPECTED_CLOSENESS * allTrials) return false;
  const independentTrials = [...trialsBySitting.values()].reduce((sum, count) => sum + count, 0);
  return -independentTrials * relativeEntropy(observed / allTrials, expected / allTrials) <= mostLogP;
}

/** The upper tail of a binomial is at most exp(-trials × this). */
function relativeEntropy(observed: number, expected: number): number {
  const ofSuccesses = observed * Math.log(observed / expected);
  return observed < 1 ? ofSuccesses + (1 - observed) * Math.log((1 - observed) / (1 - expected)) : ofSuccesses;
}
