// The model learns what accounts attend to from what they do. A ring that retweets only its client would teach it that
// doing so together is normal. So the actions of rings that are plainly in lockstep are found first, and not learnt from.
import type { Actions } from './actions';
import { neighbourhoodsOf } from './neighbourhoods';
import type { ScreenedPair } from './partner-search';
import type { Turnout } from './turnout';
import { isCloserThanOutsiders, isRegular, LEAST_EXCESS, turnoutsOf, usualCloseness } from './turnout';

/** More accounts than this that all react at once to a few sources cannot be told from a fan base. */
export const LARGEST_RING = 50;
const FEW_SOURCES = 5;
const LEAST_SHARED = 3;
/** Actions this near to an object's first may only show that an account has notifications on. */
const PROMPT_WINDOWS = 5;
const LEAST_SHARE_WHEN_PROMPT = 1 / 4;

export interface Lockstep {
  /** For every action that is in lockstep, how many of its crowd are in its ring. For the others, 0. */
  fellows: Int32Array;
  /** How many accounts are in lockstep, but were taken for fan bases. */
  takenForFans: number;
}

interface JointAction {
  action: number;
  fellowCount: number;
}

interface Ring {
  accounts: Int32Array;
  joint: JointAction[];
  /** It does what keen fans do: it reacts at once to a few sources. */
  isLikeFans: boolean;
}

/** The places in a crowd that chance could fill. A ring comes as a whole, and so takes one place, whatever its size. */
export const placesInCrowd = (actions: Actions, fellows: Int32Array, action: number): number =>
  actions.crowdSizeOf(action) - Math.max(0, fellows[action] - 1);

/**
 * @param pairs Those that share more than their activity explains, with each `b` in one run.
 * @param mostLogP The logarithm of the p-value that the timing of a whole ring has to reach.
 */
export function findLockstep(actions: Actions, pairs: readonly ScreenedPair[], mostLogP: number): Lockstep {
  const rings = findRings(actions, pairs, mostLogP);
  const small = rings.filter((ring) => ring.isLikeFans && !isFanBase(ring));
  const shareOfSmall = small.reduce((sum, { joint }) => sum + joint.length, 0) / actions.count;
  // Where much of a collection is small sets of prompt fans, that is the collection's normal behaviour.
  const areSmallNormal = shareOfSmall > (small.length >= 3 ? 1 / 5 : 1 / 2);

  const fellows = new Int32Array(actions.count);
  const fans = new Set<number>();
  for (const ring of rings) {
    if (isFanBase(ring) || (ring.isLikeFans && areSmallNormal)) {
      for (const account of ring.accounts) fans.add(account);
    } else {
      for (const { action, fellowCount } of ring.joint) fellows[action] = Math.max(fellows[action], fellowCount);
    }
  }
  return { fellows, takenForFans: fans.size };
}

const isFanBase = ({ accounts, isLikeFans }: Ring): boolean => isLikeFans && accounts.length > LARGEST_RING;

function findRings(actions: Actions, pairs: readonly ScreenedPair[], mostLogP: number): Ring[] {
  const rings: Ring[] = [];
  const usual = usualCloseness(actions);
  const isPlaced = new Uint8Array(actions.accountCount);
  // A ring may be joined to a fan base by members that are fans too. Halving the links again and again sets it free.
  const strengthOf = ({ logP, shared }: ScreenedPair): number => -logP / shared;
  let links = mostlyTogether(actions, pairs).sort((one, other) => strengthOf(other) - strengthOf(one));
  while (links.length > 0) {
    for (const accounts of neighbourhoodsOf(actions.accountCount, links)) {
      const turnouts = turnoutsOf(actions, accounts);
      if (!isRegular(accounts, turnouts) || !isCloserThanOutsiders(actions, turnouts, usual, mostLogP)) continue;
      const wellAttended = turnouts.filter(({ memberActions }) => memberActions.length >= accounts.length / 4);
      const joint = wellAttended.flatMap((turnout) => jointActions(actions, turnout));
      const ring = { accounts, joint, isLikeFans: reactsToFewSources(actions, joint) };
      rings.push(ring);
      if (!isFanBase(ring)) for (const account of accounts) isPlaced[account] = 1;
    }
    const undecided = links.filter(({ a, b }) => !isPlaced[a] || !isPlaced[b]);
    links = undecided.slice(0, Math.floor(undecided.length / 2));
  }
  return rings;
}

/** The pairs that, when both act on an object, are more often within the window than outside it. */
function mostlyTogether(actions: Actions, pairs: readonly ScreenedPair[]): ScreenedPair[] {
  const markedBy = new Int32Array(actions.objectCount).fill(-1);
  let marked = -1;
  return pairs.filter(({ a, b, shared }) => {
    if (shared < LEAST_SHARED) return false;
    if (b !== marked) for (const action of actions.by(b)) markedBy[actions.objectOf[action]] = b;
    marked = b;
    const share = actions.activityOf(b) / actions.count;
    let balance = 0;
    let previousObject = -1;
    for (const action of actions.by(a)) {
      const object = actions.objectOf[action];
      if (object === previousObject || markedBy[object] !== b) continue;
      previousObject = object;
      // Both may well act on a viral tweet, whatever else they do, so it counts for less.
      const weight = 1 / (1 + LEAST_EXCESS * share * actions.sizeOf(object));
      balance += actions.areClose(a, b, object) ? weight : -weight;
    }
    return balance > 0;
  });
}

const isPrompt = (actions: Actions, action: number): boolean =>
  actions.delayOf(action) <= PROMPT_WINDOWS * actions.window;

/** The members' actions whose crowd is mostly members, unless they are just the first few of a large audience. */
function jointActions(actions: Actions, turnout: Turnout): JointAction[] {
  const { object, memberActions, fellowCounts, memberCloseness } = turnout;
  if (memberCloseness < 1 / 2) return [];
  const isLargePart = memberActions.length >= LEAST_SHARE_WHEN_PROMPT * actions.sizeOf(object);
  return Array.from(memberActions, (action, place) => ({ action, fellowCount: fellowCounts[place] }))
    .filter(({ action, fellowCount }) => fellowCount > 0 && fellowCount >= actions.crowdSizeOf(action) / 2)
    .filter(({ action }) => isLargePart || !isPrompt(actions, action));
}

/** Whether three quarters of the actions are prompt retweets of a few accounts, or replies to them. */
function reactsToFewSources(actions: Actions, joint: readonly JointAction[]): boolean {
  const countsBySource = new Map<number, number>();
  for (const { action } of joint) {
    const object = actions.objectOf[action];
    if (!actions.isReaction[object] || !isPrompt(actions, action)) continue;
    const source = actions.sources[object];
    countsBySource.set(source, (countsBySource.get(source) ?? 0) + 1);
  }
  const largest = [...countsBySource.values()].sort((one, other) => other - one).slice(0, FEW_SOURCES);
  return largest.reduce((sum, count) => sum + count, 0) > 0.75 * joint.length;
}
