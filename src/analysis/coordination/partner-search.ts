import type { Actions } from './actions';
import { logPValue, MOST_SURPRISE, scoreNeededFor, stepsIn, surpriseOf } from './surprise';

/** An account's actions on one object, when any of them has a crowd. */
interface Visit {
  object: number;
  /** Its actions are these places in the account's list. */
  from: number;
  to: number;
  /** The sizes of their crowds, added up. */
  crowd: number;
}

/** A crowd is worth leaving unread only if it is this many times larger than the account's smaller ones together. */
const SKIPPING_GAIN = 4;

/** Screening lets through at most this many pairs, on average, if activity is all that matters. */
const SCREENED_BY_CHANCE = 1000;

export interface ScreenedPair {
  /** The less active account. */
  a: number;
  b: number;
  shared: number;
  /** The logarithm of the pair's p-value if activity were all that mattered. */
  logP: number;
}

/**
 * Finds the accounts that share objects with one account, in memory that does not grow with the number of pairs. It
 * passes over pairs that activity alone explains: there, each place in a crowd goes to a partner with the chance of
 * that partner's share of all actions.
 */
export class PartnerSearch {
  /** The accounts that acted on enough objects to be in a pair, from the least active. */
  readonly accounts: Int32Array;
  /** A pair is kept if the logarithm of its p-value is at most this. */
  readonly mostLogP: number;
  /** Each account's place in `accounts`, or a number past the end. */
  private readonly ranks: Int32Array;
  /** Searches work with ranks, as do the arrays below. */
  private readonly rankAt: Int32Array;
  private readonly surprises: Uint8Array;
  private readonly shared: Int32Array;
  private readonly scores: Int32Array;
  private readonly lastObjects: Int32Array;
  private readonly met: Int32Array;
  private metCount = 0;
  private readonly trials = new Int32Array(MOST_SURPRISE + 1);

  constructor(
    private readonly actions: Actions,
    private readonly minShared: number,
    keepsAll: boolean,
  ) {
    this.accounts = accountsWithObjects(actions, minShared);
    const size = this.accounts.length;
    this.mostLogP = keepsAll ? 0 : this.screeningLogP;
    this.ranks = new Int32Array(actions.accountCount).fill(size);
    this.accounts.forEach((account, rank) => {
      this.ranks[account] = rank;
    });
    this.rankAt = actions.accountOf.map((account) => this.ranks[account]);
    this.surprises = Uint8Array.from(this.accounts, (account) =>
      surpriseOf(actions.activityOf(account) / actions.count),
    );
    this.shared = new Int32Array(size);
    this.scores = new Int32Array(size);
    this.lastObjects = new Int32Array(size).fill(-1);
    this.met = new Int32Array(size);
  }

  get possiblePairs(): number {
    return (this.accounts.length * Math.max(0, this.accounts.length - 1)) / 2;
  }

  /** The logarithm of the p-value that makes a pair worth a closer look. */
  get screeningLogP(): number {
    return Math.log(Math.min(1, SCREENED_BY_CHANCE / this.possiblePairs));
  }

  /** How many actions a search from this account has to read. */
  costOf(account: number): number {
    const { read } = this.plan(this.visitsOf(account));
    return read.reduce((sum, { crowd }) => sum + Math.min(crowd, this.actions.count), 0);
  }

  /** Gives each pair once, from its more active account. */
  search(account: number, onPair: (pair: ScreenedPair) => void): void {
    const visits = this.visitsOf(account);
    if (visits.length < this.minShared) return;
    const { read, skipped } = this.plan(visits);
    for (const visit of read) this.readCrowds(account, visit);

    const crowdSteps = tallyOfSteps(visits);
    const neededScore = scoreNeededFor(this.mostLogP);
    for (let place = 0; place < this.metCount; place++) {
      const rank = this.met[place];
      const partner = this.accounts[rank];
      for (const { object, crowd } of skipped) {
        if (this.actions.areClose(account, partner, object)) this.credit(rank, stepsIn(crowd));
      }
      if (this.shared[rank] >= this.minShared && this.scores[rank] >= neededScore) {
        const logP = this.logPOf(rank, crowdSteps);
        if (logP <= this.mostLogP) onPair({ a: partner, b: account, shared: this.shared[rank], logP });
      }
      this.shared[rank] = 0;
      this.scores[rank] = 0;
      this.lastObjects[rank] = -1;
    }
    this.metCount = 0;
  }

  private visitsOf(account: number): Visit[] {
    const { actions } = this;
    const own = actions.by(account);
    const visits: Visit[] = [];
    for (let from = 0, to = 0; from < own.length; from = to) {
      const object = actions.objectOf[own[from]];
      let crowd = 0;
      for (; to < own.length && actions.objectOf[own[to]] === object; to++) crowd += actions.crowdSizeOf(own[to]);
      if (crowd > 0) visits.push({ object, from, to, crowd: Math.min(crowd, actions.count) });
    }
    return visits;
  }

  /**
   * The largest crowds need not be read if sharing all of them would still not make a pair. Partners are then found in
   * the other crowds, and looked up in these. This is what keeps a viral tweet cheap.
   */
  private plan(visits: Visit[]): { read: Visit[]; skipped: Visit[] } {
    visits.sort((one, other) => other.crowd - one.crowd);
    const neededScore = scoreNeededFor(this.mostLogP);
    let remaining = visits.reduce((sum, { crowd }) => sum + crowd, 0);
    let bestScore = 0;
    let skippedCount = 0;
    for (let count = 1; count <= visits.length; count++) {
      const { crowd } = visits[count - 1];
      remaining -= crowd;
      bestScore += Math.max(0, this.surprises[0] - stepsIn(crowd));
      if (count >= this.minShared && bestScore >= neededScore) break;
      if (crowd > SKIPPING_GAIN * remaining) skippedCount = count;
    }
    return { skipped: visits.slice(0, skippedCount), read: visits.slice(skippedCount) };
  }

  private readCrowds(account: number, { object, from, to, crowd }: Visit): void {
    const { actions, rankAt, lastObjects } = this;
    const own = actions.by(account);
    const ownRank = this.ranks[account];
    const steps = stepsIn(crowd);
    // The crowds of repeated actions overlap, and are read once.
    let other = 0;
    for (let place = from; place < to; place++) {
      const end = actions.crowdEnds[own[place]];
      for (other = Math.max(other, actions.crowdStarts[own[place]]); other < end; other++) {
        const rank = rankAt[other];
        if (rank >= ownRank || lastObjects[rank] === object) continue;
        if (lastObjects[rank] < 0) this.met[this.metCount++] = rank;
        lastObjects[rank] = object;
        this.credit(rank, steps);
      }
    }
  }

  private credit(rank: number, crowdSteps: number): void {
    this.shared[rank]++;
    this.scores[rank] += Math.max(0, this.surprises[rank] - crowdSteps);
  }

  private logPOf(rank: number, crowdSteps: Int32Array): number {
    const surprise = this.surprises[rank];
    this.trials.fill(0);
    for (let steps = 0; steps < surprise; steps++) this.trials[surprise - steps] = crowdSteps[steps];
    return logPValue(this.trials, this.scores[rank]);
  }
}

function tallyOfSteps(visits: readonly Visit[]): Int32Array {
  const tally = new Int32Array(MOST_SURPRISE + 1);
  for (const { crowd } of visits) tally[stepsIn(crowd)]++;
  return tally;
}

function accountsWithObjects(actions: Actions, least: number): Int32Array {
  const objectCounts = new Int32Array(actions.accountCount);
  const lastObjects = new Int32Array(actions.accountCount).fill(-1);
  for (let action = 0; action < actions.count; action++) {
    const account = actions.accountOf[action];
    if (lastObjects[account] !== actions.objectOf[action]) objectCounts[account]++;
    lastObjects[account] = actions.objectOf[action];
  }
  return objectCounts
    .map((_count, account) => account)
    .filter((account) => objectCounts[account] >= least)
    .sort((one, other) => actions.activityOf(one) - actions.activityOf(other) || one - other);
}
