// What is measured on each rewired network. Groups that were found in the real network must be found afresh, since
// any network has parts that look separate: Salloum, Chen and Kivelä, "Separating polarization from noise" (2022).
import type { Polarization } from '../camps/polarization';
import { polarizationOf } from '../camps/polarization';
import { sidesIn } from '../camps/sides';
import { largestPart } from '../components';
import type { Finding } from '../find-groups';
import { findGroups } from '../find-groups';
import { mixingOf } from '../flows';
import type { NetworkParts } from '../network';
import { Network } from '../network';
import { seededRandom } from '../random';
import { reconnected } from './reconnect';
import { rewired } from './rewire';

export type Trial =
  | { of: 'assortativity'; finding: Finding }
  | { of: 'polarization'; finding: Finding }
  | { of: 'polarization'; sideOf: Uint8Array };

/** Null where a rewired network has no such score, as when it falls into parts that are too small to split. */
export type Score<Tried extends Trial = Trial> =
  { assortativity: number; polarization: Polarization }[Tried['of']] | null;

/** Some of the rewirings of a network, as plain data for a thread. */
export interface Assignment {
  parts: NetworkParts;
  trial: Trial;
  /** Each number seeds one rewiring, whichever thread makes it. */
  rewirings: number[];
}

async function scoreAfterRewiring(original: Network, trial: Trial, random: () => number): Promise<Score> {
  const shuffled = rewired(original, random);
  if ('sideOf' in trial) return polarizationOf(sidesIn(shuffled, original, trial.sideOf)!);
  const isOfConnectedPart = trial.of === 'polarization' && trial.finding.kind === 'camp';
  const network = isOfConnectedPart ? reconnected(shuffled, random) : shuffled;
  const { groupOf, count } = await findGroups(network, trial.finding);
  if (trial.of === 'assortativity') return mixingOf(network, groupOf, count).assortativity;
  const sides = sidesIn(largestPart(network), network, groupOf);
  return sides ? polarizationOf(sides) : null;
}

export async function runTrials({ parts, trial, rewirings }: Assignment): Promise<Score[]> {
  const original = new Network(parts);
  const scores: Score[] = [];
  for (const rewiring of rewirings) scores.push(await scoreAfterRewiring(original, trial, seededRandom(rewiring)));
  return scores;
}
