import type { Actions } from './actions';
import type { ChanceModel } from './chance';
import type { OutsiderCounter } from './outsiders';
import { LEAST_CHANCE } from './p-value';
import type { Visit } from './visits';
import { visitsOf } from './visits';

/** A crowd is worth leaving unread only if it is this many times larger than the account's smaller ones together. */
const SKIPPING_GAIN = 4;

export interface Candidate {
  partner: number;
  shared: number;
}

export interface Search {
  visits: Visit[];
  /** The more active accounts that share enough with it to be worth judging. */
  candidates: Candidate[];
  /** How many actions had to be read. */
  cost: number;
}

/** Finds the accounts that share objects with one account, in memory that does not grow with the number of pairs. */
export class PartnerSearch {
  /** The accounts that acted on enough objects to be in a pair, from the least active. */
  readonly accounts: Int32Array;
  /** For every action, its account's place in `accounts`, or -1. The arrays below go by those ranks. */
  private readonly rankAt: Int32Array;
  private readonly shared: Int32Array;
  private readonly scores: Float64Array;
  private readonly lastObjects: Int32Array;

  constructor(
    private readonly actions: Actions,
    private readonly outsiders: OutsiderCounter,
    private readonly model: ChanceModel,
    private readonly minShared: number,
  ) {
    this.accounts = accountsWithObjects(actions, minShared);
    const ranks = new Int32Array(actions.accountCount).fill(-1);
    this.accounts.forEach((account, rank) => {
      ranks[account] = rank;
    });
    this.rankAt = actions.accountOf.map((account) => ranks[account]);
    this.shared = new Int32Array(this.accounts.length);
    this.scores = new Float64Array(this.accounts.length);
    this.lastObjects = new Int32Array(this.accounts.length).fill(-1);
  }

  /** Passes over the partners that cannot reach that score, which is minus the logarithm of a p-value. */
  search(rank: number, neededScore: number): Search {
    const account = this.accounts[rank];
    const visits = visitsOf(this.actions, account);
    const crowded = visits.filter(({ crowd }) => crowd > 0);
    const isHopeless = crowded.length < this.minShared || -crowded.length * Math.log(LEAST_CHANCE) < neededScore;
    if (isHopeless) return { visits, candidates: [], cost: 0 };
    this.outsiders.count(account, visits);

    const { read, skipped } = this.plan(crowded, neededScore);
    const met: number[] = [];
    let cost = 0;
    for (const visit of read) cost += this.readCrowds(rank, visit, met);
    const skippedScore = skipped.reduce((sum, visit) => sum + this.model.mostScoreOf(visit), 0);
    const candidates: Candidate[] = [];
    for (const other of met) {
      if (this.scores[other] + skippedScore >= neededScore) {
        const partner = this.accounts[other];
        let shared = this.shared[other];
        for (const { object } of skipped) if (this.actions.coincidence(account, partner, object)) shared++;
        if (shared >= this.minShared) candidates.push({ partner, shared });
      }
      this.shared[other] = 0;
      this.scores[other] = 0;
      this.lastObjects[other] = -1;
    }
    return { visits, candidates, cost };
  }

  /**
   * The largest crowds need not be read if sharing all of them would still not make a pair. Partners are then found in
   * the other crowds, and looked up in these. This is what keeps a viral tweet cheap.
   */
  private plan(visits: Visit[], neededScore: number): { read: Visit[]; skipped: Visit[] } {
    visits.sort((one, other) => other.crowd - one.crowd);
    let remaining = visits.reduce((sum, { crowd }) => sum + crowd, 0);
    let bestScore = 0;
    let skippedCount = 0;
    for (let count = 1; count <= visits.length; count++) {
      const visit = visits[count - 1];
      remaining -= visit.crowd;
      bestScore += this.model.mostScoreOf(visit);
      if (count >= this.minShared && bestScore >= neededScore) break;
      if (visit.crowd > SKIPPING_GAIN * remaining) skippedCount = count;
    }
    return { skipped: visits.slice(0, skippedCount), read: visits.slice(skippedCount) };
  }

  /** Credits each more active account in a visit's crowds, and adds it to `met` if it is new. Gives the actions read. */
  private readCrowds(rank: number, visit: Visit, met: number[]): number {
    const { actions, rankAt, lastObjects } = this;
    const score = this.model.mostScoreOf(visit);
    // The crowds of repeated actions overlap, and are read once.
    let next = 0;
    for (const action of visit.own) {
      for (next = Math.max(next, actions.crowdStarts[action]); next < actions.crowdEnds[action]; next++) {
        const other = rankAt[next];
        if (other <= rank || lastObjects[other] === visit.object) continue;
        if (lastObjects[other] < 0) met.push(other);
        lastObjects[other] = visit.object;
        this.shared[other]++;
        this.scores[other] += score;
      }
    }
    return Math.min(visit.crowd, actions.sizeOf(visit.object));
  }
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
