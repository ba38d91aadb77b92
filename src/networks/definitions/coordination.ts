import type { QuestionContext } from '../../scope/context';
import { spanAttributes } from '../active-span';
import { numericAttribute } from '../attribute';
import { NetworkBuilder } from '../builder';
import type { Findings } from '../coordination/findings';
import { correctedP, findCoordination, rankedGroups, ratioOf } from '../coordination/findings';
import { findForPage } from '../coordination/for-page';
import type { CoordinationOptions } from '../coordination/options';
import { CAUTION, COORDINATION_OPTIONS, derivedFor, settingsOf } from '../coordination/options';
import { thin } from '../filters/filters';
import { strongestEdges } from '../filters/strongest-edges';
import { accountAttributes } from '../mentions/accounts';
import { Network } from '../network';
import type { NetworkDefinition, Purpose } from './definition';

const MOST_EDGES_SHOWN = 2000;

const findingsBehind = new WeakMap<Network, Findings>();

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
  const network = new Network({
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
      numericAttribute('ratio', 'float', pairs.map(ratioOf)),
    ],
  });
  findingsBehind.set(network, findings);
  return network;
}

async function build(context: QuestionContext, options: CoordinationOptions, purpose: Purpose): Promise<Network> {
  const findings = await (purpose === 'page' ? findForPage : findCoordination)(context, options);
  return findings ? networkOf(findings) : new Network({ ...new NetworkBuilder(), isDirected: false, nodeKind: 'User' });
}

/** Accounts that act together more often than chance explains, joined by the number of objects that they share. */
export const coordination: NetworkDefinition<CoordinationOptions> = {
  options: COORDINATION_OPTIONS,
  check: settingsOf,
  derived: derivedFor,
  build,
  metrics: [],
  describeNodes: accountAttributes,

  page: {
    wording: {
      tab: 'Coordination',
      node: 'account',
      nodes: 'accounts',
      find: 'Find an account',
      sign: '',
      unit: 'shared action',
      lines: 'Lines join accounts that did the same thing at the same time, again and again.',
      kinds: {
        retweet: 'Same retweet',
        url: 'Same web link',
        text: 'Same text',
        reply: 'Replies to one tweet',
        hashtags: 'Same hashtags',
        hashtag: 'Same hashtag',
      },
      caution: CAUTION,
    },
    figures: [
      { id: 'degree', metric: 'inDegree', title: 'Partners', meaning: 'act together with more accounts' },
      { id: 'actions', title: 'All actions', meaning: 'act more often, together or not' },
    ],
    cut: (whole, filters) => strongestEdges(thin(whole, filters), MOST_EDGES_SHOWN),
    findingsOf: (built) => findingsBehind.get(built),
    traces: () => [],
  },
};
