import { TweetgraphError } from '../../model/errors';
import { grouped } from '../../model/text/wording';
import type { Actions } from './actions';
import { ChanceModel } from './chance';
import { findLockstep } from './lockstep';
import type { ScreenedPair } from './partner-search';
import { PartnerSearch } from './partner-search';

/** As rows, this many pairs take about a gigabyte. */
const MOST_PAIRS = 5_000_000;
/** Reading this many places in crowds takes minutes. */
const MOST_COMPARISONS = 30_000_000_000;
/** The number of pairs is estimated from about this many accounts. */
const SAMPLED_ACCOUNTS = 300;

export interface PairCriteria {
  minShared: number;
  /** The highest corrected p-value to keep. With 1, every pair is kept. */
  alpha: number;
}

export interface Pair {
  a: number;
  b: number;
  shared: number;
  expected: number;
  /** The logarithm of the p-value before correction, which tells pairs apart where the p-value would round to 0. */
  logP: number;
}

export interface FoundPairs {
  pairs: Pair[];
  /** How many pairs could have been tested. A p-value is corrected by multiplying it by this (Bonferroni). */
  possiblePairs: number;
  /** How many accounts are in lockstep, but were taken for fan bases. */
  takenForFans: number;
}

/** Gives, for every object, a number that it has in common with those that the same people act on, or -1. */
export type AudienceFinder = (actions: Actions, fellows: Int32Array) => Int32Array;

/** The pairs of accounts that share more objects than chance explains. */
export function findPairs(actions: Actions, criteria: PairCriteria, findAudiences: AudienceFinder): FoundPairs {
  const { minShared, alpha } = criteria;
  const search = new PartnerSearch(actions, minShared, alpha === 1);
  const { possiblePairs, screeningLogP } = search;
  refuseIfTooMany(search, criteria);

  const screened: ScreenedPair[] = [];
  for (const account of search.accounts) {
    search.search(account, (pair) => screened.push(pair));
    if (screened.length > 2 * MOST_PAIRS) throw tooManyPairs(screened.length, criteria);
  }
  if (screened.length === 0) return { pairs: [], possiblePairs, takenForFans: 0 };

  const logOfOneInAll = -Math.log(possiblePairs);
  const unexplained = screened.filter(({ logP }) => logP <= screeningLogP);
  const { fellows, takenForFans } = findLockstep(actions, unexplained, logOfOneInAll);
  const model = new ChanceModel(actions, fellows, findAudiences(actions, fellows));
  const isInRing = new Uint8Array(actions.accountCount);
  for (let action = 0; action < actions.count; action++) {
    if (fellows[action] > 0) isInRing[actions.accountOf[action]] = 1;
  }

  const mostLogP = alpha === 1 ? 0 : Math.log(alpha) + logOfOneInAll;
  const pairs: Pair[] = [];
  for (const { a, b, shared, logP: screenedLogP } of screened) {
    // A pair has to be surprising from the side of each account: screening looked from b's, and the model looks from
    // a's. Between members of rings, screening took crowds at their full size, which overstates the chance of meeting.
    const isWithinRings = isInRing[a] && isInRing[b] && screenedLogP <= screeningLogP;
    const leastLogP = isWithinRings ? -Infinity : screenedLogP;
    if (leastLogP > mostLogP) continue;
    const verdict = model.judge(a, b);
    const logP = Math.max(leastLogP, verdict.logP);
    if (logP <= mostLogP) pairs.push({ a, b, shared, expected: verdict.expected, logP });
  }
  return { pairs, possiblePairs, takenForFans };
}

function refuseIfTooMany(search: PartnerSearch, criteria: PairCriteria): void {
  const { accounts } = search;
  const comparisons = accounts.reduce((sum, account) => sum + search.costOf(account), 0);
  if (comparisons <= MOST_PAIRS) return;

  // Accounts are in order of activity, so taking them at even steps samples every level of it.
  const step = Math.ceil(accounts.length / SAMPLED_ACCOUNTS);
  let estimate = 0;
  const countPair = (): void => {
    estimate += step;
  };
  for (let rank = Math.floor(step / 2); rank < accounts.length; rank += step) search.search(accounts[rank], countPair);
  if (estimate > MOST_PAIRS) throw tooManyPairs(estimate, criteria);
  if (comparisons > MOST_COMPARISONS) {
    throw new TweetgraphError(
      `That would take about ${roughly(comparisons)} comparisons of actions, and the limit is ` +
        `${grouped(MOST_COMPARISONS)}. Use a shorter --window, a higher --min-shared, or --since and --until.`,
    );
  }
}

function tooManyPairs(estimate: number, { alpha }: PairCriteria): TweetgraphError {
  const fix = alpha === 1 ? 'Leave out --alpha 1 to list only the pairs that beat chance, or use' : 'Use';
  return new TweetgraphError(
    `There are about ${roughly(estimate)} pairs to test, and the limit is ${grouped(MOST_PAIRS)}. ` +
      `${fix} a higher --min-shared or a shorter --window.`,
  );
}

const roughly = (count: number): string => grouped(Number(count.toPrecision(2)));
