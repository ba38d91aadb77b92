import { correctedP, findCoordination, ratioOf, rawP } from '../../networks/coordination/findings';
import type { CoordinationOptions } from '../../networks/coordination/options';
import { COORDINATION_OPTIONS, derivedFor, settingsOf } from '../../networks/coordination/options';
import type { Question } from '../question';

export interface CoordinatedPairRow {
  /** Sorts before `b`. */
  a: string;
  b: string;
  /** How many objects both acted on within the window. */
  shared: number;
  /** How many chance would give. */
  expected: number;
  /** Corrected for all the pairs that could have been tested. This is what `alpha` is compared with. */
  p: number;
  uncorrectedP: number;
  /** `shared` divided by `expected`: how strong the coincidence is, where `p` says how sure. */
  ratio: number;
}

export const coordinationPairs: Question<CoordinationOptions, CoordinatedPairRow> = {
  options: COORDINATION_OPTIONS,
  columns: () => ['a', 'b', { name: 'shared', bar: true }, 'expected', 'p', 'uncorrectedP', 'ratio'],
  derived: derivedFor,
  check: settingsOf,

  async ask(context, options) {
    const findings = await findCoordination(context, options);
    return findings.pairs.slice(0, options.limit).map((pair) => ({
      a: findings.members.get(pair.a)!.label,
      b: findings.members.get(pair.b)!.label,
      shared: pair.shared,
      expected: pair.expected,
      p: correctedP(findings, pair),
      uncorrectedP: rawP(pair.logP),
      ratio: ratioOf(pair),
    }));
  },
};
