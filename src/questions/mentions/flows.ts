import { UsageError } from '../../model/errors';
import type { ChanceOptions } from '../../networks/chance/options';
import { REWIRINGS_OPTION } from '../../networks/chance/options';
import type { Finding } from '../../networks/find-groups';
import { foundKindOf } from '../../networks/find-groups';
import type { Flow, Mixing } from '../../networks/flows';
import { mixingOf } from '../../networks/flows';
import { groupLabels } from '../../networks/mentions/group-labels';
import type { GroupOptions } from '../../networks/mentions/groups';
import { checkGroupOptions, foundGroups, groupInRow, groupOptions, userGroups } from '../../networks/mentions/groups';
import type { LinkOptions } from '../../networks/mentions/links';
import { LINK_OPTIONS } from '../../networks/mentions/links';
import { mentionNetwork } from '../../networks/mentions/mention-network';
import type { Network } from '../../networks/network';
import type { Question } from '../question';

/** With up to so many groups, the pairs with no link are listed too. */
const MOST_GROUPS_LISTED_WHOLE = 100;
/** The value by chance varies little in a large network, so by default about this many edges are rewired in all. */
const DEFAULT_REWIRINGS = { edges: 100_000, most: 10 };

export interface FlowOptions extends LinkOptions, GroupOptions, ChanceOptions {}

export interface FlowRow {
  /** The name of a group, or the number of a community or a camp. */
  from: string | number;
  to: string | number;
  links: number;
  /** The links sent by `from`, times the links received by `to`, divided by all links. */
  expected: number;
  /** `links` divided by `expected`. */
  ratio: number | null;
  /** That of the whole network, and so the same in every row. */
  assortativity: number | null;
  /** These three are only for communities and camps. */
  fromLabel?: string;
  toLabel?: string;
  /** The mean assortativity of rewired networks, each with groups that are found in it afresh. */
  assortativityByChance?: number | null;
}

/** The heaviest first. */
function listedFlows(mixing: Mixing, groups: number, limit: number): Flow[] {
  const everyPair = (): Flow[] =>
    Array.from({ length: groups ** 2 }, (_unset, pair) => mixing.flowBetween(Math.floor(pair / groups), pair % groups));
  const flows = groups <= MOST_GROUPS_LISTED_WHOLE ? everyPair() : mixing.flows;
  return flows.sort((a, b) => b.links - a.links || a.from - b.from || a.to - b.to).slice(0, limit);
}

async function assortativityByChance(
  network: Network,
  finding: Finding,
  options: ChanceOptions,
): Promise<number | null> {
  const { edges, most } = DEFAULT_REWIRINGS;
  const { rewirings = Math.min(most, Math.ceil(edges / network.size)) } = options;
  if (rewirings === 0) return null;
  const { scoresByChance } = await import('../../networks/chance/by-chance');
  const scores = await scoresByChance(network, { of: 'assortativity', finding }, rewirings);
  return scores.length > 0 ? scores.reduce((sum, score) => sum + score) / scores.length : null;
}

/** Who talks to whom, against what the groups' activity would give by chance. */
export const mentionsFlows: Question<FlowOptions, FlowRow> = {
  options: {
    ...groupOptions('community'),
    rewirings: {
      ...REWIRINGS_OPTION,
      min: 0,
      summary:
        'For communities and camps, how many rewired networks give the assortativity by chance. ' +
        `Default: ${DEFAULT_REWIRINGS.most}, and fewer for a large network.`,
    },
    ...LINK_OPTIONS,
  },
  columns: ({ groups = 'community' }) => [
    'from',
    'to',
    { name: 'links', bar: true },
    'expected',
    'ratio',
    'assortativity',
    ...(foundKindOf(groups) ? (['fromLabel', 'toLabel', 'assortativityByChance'] as const) : []),
  ],
  check(options) {
    checkGroupOptions(options, 'community');
    if (options.rewirings === undefined || foundKindOf(options.groups ?? 'community')) return;
    throw new UsageError('--rewirings applies only to communities and camps. For your own groups, chance is 0.');
  },

  reads: ['links', 'hashtags', 'text'],
  async ask(context, options) {
    const network = await mentionNetwork(context, options);
    const grouping =
      options.groups === undefined
        ? await foundGroups(context, network, 'community', options)
        : await userGroups(context, network, options.groups, options);
    const { names, groupOf, finding } = grouping;
    const mixing = mixingOf(network, groupOf, names.length);
    const { assortativity } = mixing;
    const flows = listedFlows(mixing, names.length, options.limit);
    const rowOf = ({ from, to, links, expected }: Flow): FlowRow => ({
      from: groupInRow(grouping, from),
      to: groupInRow(grouping, to),
      links,
      expected,
      ratio: expected > 0 ? links / expected : null,
      assortativity,
    });
    if (!finding) return flows.map(rowOf);

    const listedGroups = new Set(flows.flatMap(({ from, to }) => [from, to]));
    const labels = await groupLabels(context, network, grouping, [...listedGroups]);
    const byChance = assortativity === null ? null : await assortativityByChance(network, finding, options);
    return flows.map((flow) => ({
      ...rowOf(flow),
      fromLabel: labels.get(flow.from),
      toLabel: labels.get(flow.to),
      assortativityByChance: byChance,
    }));
  },
};
