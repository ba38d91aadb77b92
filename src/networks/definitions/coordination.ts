import { spanAttributes } from '../active-span';
import { numericAttribute } from '../attribute';
import { NetworkBuilder } from '../builder';
import type { Findings } from '../coordination/findings';
import { correctedP, findCoordination, rankedGroups } from '../coordination/findings';
import type { CoordinationOptions } from '../coordination/options';
import { COORDINATION_OPTIONS, derivedFor, settingsOf } from '../coordination/options';
import { accountAttributes } from '../mentions/accounts';
import { Network } from '../network';
import type { NetworkDefinition } from './definition';

function networkOf(findings: Findings): Network {
  const { actions, pairs, members } = findings;
  const builder = new NetworkBuilder();
  const nodeOf = (account: number): number => {
    const { key, label } = members.get(account)!;
    return builder.node(key, label);
  };
  const first = new Float64Array(pairs.length).fill(Infinity);
  const last = new Float64Array(pairs.length).fill(-Infinity);
  pairs.forEach(({ a, b, shared }, edge) => {
    builder.edge(nodeOf(a), nodeOf(b), shared);
    for (const { aTime, bTime } of actions.coincidences(a, b)) {
      first[edge] = Math.min(first[edge], aTime, bTime);
      last[edge] = Math.max(last[edge], aTime, bTime);
    }
  });

  const groups = new Int32Array(members.size);
  const actionCounts = new Int32Array(members.size);
  rankedGroups(findings).forEach(({ accounts }, place) => {
    for (const account of accounts) {
      groups[nodeOf(account)] = place + 1;
      actionCounts[nodeOf(account)] = actions.activityOf(account);
    }
  });
  const expected = pairs.map((pair) => pair.expected);
  const pValues = pairs.map((pair) => correctedP(findings, pair));
  return new Network({
    ...builder,
    isDirected: false,
    nodeKind: 'User',
    nodeAttributes: [
      numericAttribute('group', 'integer', groups),
      numericAttribute('actions', 'integer', actionCounts),
    ],
    edgeAttributes: [
      numericAttribute('expected', 'float', expected),
      numericAttribute('p', 'float', pValues),
      ...spanAttributes(first, last),
    ],
  });
}

/** Accounts that act together more often than chance explains, joined by the number of objects that they share. */
export const coordination: NetworkDefinition<CoordinationOptions> = {
  options: COORDINATION_OPTIONS,
  check: settingsOf,
  derived: derivedFor,
  build: async (context, options) => networkOf(await findCoordination(context, options)),
  metrics: [],
  describeNodes: accountAttributes,
};
