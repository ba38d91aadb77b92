import { compareNames, compareText } from '../model/text/order';
import type { Network } from './network';

/** Scores that differ only by the rounding in a long sum are ties. */
const rounded = (score: number): number => (Number.isInteger(score) ? score : Math.fround(score));

/** The places of the scores that could be among the highest `limit`, ties included, so that only those need sorting by name. */
export function topCandidates(scores: ArrayLike<number>, limit: number): number[] {
  const least = limit >= scores.length ? -Infinity : new Float64Array(scores).sort()[scores.length - limit];
  const places: number[] = [];
  for (let place = 0; place < scores.length; place++) if (rounded(scores[place]) >= rounded(least)) places.push(place);
  return places;
}

/** The order of nodes by falling score. Ties sort by folded label. */
export const byScore =
  ({ keys, labels }: Pick<Network, 'keys' | 'labels'>, scores: ArrayLike<number>) =>
  (a: number, b: number): number =>
    rounded(scores[b]) - rounded(scores[a]) || compareNames(labels[a], labels[b]) || compareText(keys[a], keys[b]);

/** The nodes with the highest scores, the highest first. */
export const topNodes = (network: Network, scores: ArrayLike<number>, limit: number): number[] =>
  topCandidates(scores, limit).sort(byScore(network, scores)).slice(0, limit);
