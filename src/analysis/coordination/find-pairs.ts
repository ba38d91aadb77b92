import { TweetgraphError } from '../../model/errors';
import { grouped } from '../../model/text/wording';
import type { Actions } from './actions';
import type { Verdict } from './chance';
import { ChanceModel } from './chance';
import { OutsiderCounter } from './outsiders';
import { PartnerSearch } from './partner-search';

/** As rows, this many pairs take about a gigabyte. */
const MOST_PAIRS = 5_000_000;
/** Reading this many places in crowds takes minutes. */
const MOST_COMPARISONS = 30_000_000_000;
/** Judging a pair on one object takes about as long as reading this many places. */
const COST_OF_JUDGING = 100;
/** The work is estimated from about this many accounts. */
const SAMPLED_ACCOUNTS = 300;
/** A pair that does not pass fell just short if its corrected p-value is at most this. */
export const NEAR_MISS_ALPHA = 0.5;

export interface PairCriteria {
  minShared: number;
  /** The highest corrected p-value to keep. With 1, every pair is kept. */
  alpha: number;
}

export interface Pair extends Verdict {
  a: number;
  b: number;
  shared: number;
}

export interface FoundPairs {
  pairs: Pair[];
  /** How many accounts acted on enough objects to be in a pair. */
  testedAccounts: number;
  /** How many pairs those make. A p-value is corrected by multiplying it by this (Bonferroni). */
  possiblePairs: number;
  nearMisses: number;
}

/** The pairs of accounts that share more objects than chance explains. */
export function findPairs(actions: Actions, criteria: PairCriteria): FoundPairs {
  const { minShared, alpha } = criteria;
  const outsiders = new OutsiderCounter(actions);
  const model = new ChanceModel(actions, outsiders);
  const search = new PartnerSearch(actions, outsiders, model, minShared);
  const testedAccounts = search.accounts.length;
  const possiblePairs = (testedAccounts * Math.max(0, testedAccounts - 1)) / 2;
  const mostLogP = alpha === 1 ? 0 : Math.log(alpha / possiblePairs);
  const nearLogP = Math.max(mostLogP, Math.log(NEAR_MISS_ALPHA / possiblePairs));
  if (testedAccounts > 3 * SAMPLED_ACCOUNTS) refuseIfTooMany(search, -nearLogP, criteria);

  const judged: Pair[] = [];
  search.accounts.forEach((account, rank) => {
    const { visits, candidates } = search.search(rank, -nearLogP);
    for (const { partner, shared } of candidates) {
      const { expected, logP, logPByObject, hasOutsiders } = model.judge(visits, partner);
      if (Math.min(logP, logPByObject) > nearLogP) continue;
      judged.push({ a: account, b: partner, shared, expected, logP, logPByObject, hasOutsiders });
    }
    if (judged.length > 2 * MOST_PAIRS) throw tooManyPairs(judged.length, criteria);
  });
  countObjectsAmongFound(judged, actions.accountCount);
  const pairs = judged.filter(({ logP }) => logP <= mostLogP);
  const nearMisses = judged.filter(({ logP }) => logP > mostLogP && logP <= nearLogP).length;
  return { pairs, testedAccounts, possiblePairs, nearMisses };
}

/**
 * Rings post in batches, so two members may share dozens of texts in only a few sittings. Sittings are there to keep
 * innocent accounts out, so between two accounts that are found anyway each object counts. Such a pair is never surer
 * than either account's surest pair, and so it names nobody new.
 */
function countObjectsAmongFound(pairs: readonly Pair[], accountCount: number): void {
  const surest = new Float64Array(accountCount);
  for (const { a, b, logP } of pairs) {
    surest[a] = Math.min(surest[a], logP);
    surest[b] = Math.min(surest[b], logP);
  }
  for (const pair of pairs) {
    pair.logP = Math.min(pair.logP, Math.max(pair.logPByObject, surest[pair.a], surest[pair.b]));
  }
}

function refuseIfTooMany(search: PartnerSearch, neededScore: number, criteria: PairCriteria): void {
  // Accounts are in order of activity, so taking them at even steps samples every level of it.
  const step = Math.ceil(search.accounts.length / SAMPLED_ACCOUNTS);
  let pairs = 0;
  let comparisons = 0;
  for (let rank = Math.floor(step / 2); rank < search.accounts.length; rank += step) {
    const { visits, candidates, cost } = search.search(rank, neededScore);
    pairs += step * candidates.length;
    comparisons += step * (cost + COST_OF_JUDGING * candidates.length * visits.length);
  }
  if (pairs > MOST_PAIRS) throw tooManyPairs(pairs, criteria);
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
