import { communityLabel, describeCommunities } from '../../networks/communities/describe';
import type { CommunityOptions } from '../../networks/communities/options';
import { COMMUNITY_OPTIONS } from '../../networks/communities/options';
import type { Flow, Mixing } from '../../networks/flows';
import { mixingOf } from '../../networks/flows';
import { GROUPS_OPTION, userGroups } from '../../networks/mentions/groups';
import type { LinkOptions } from '../../networks/mentions/links';
import { LINK_OPTIONS } from '../../networks/mentions/links';
import { mentionNetwork } from '../../networks/mentions/mention-network';
import type { Network } from '../../networks/network';
import type { QuestionContext } from '../../scope/context';
import type { Question } from '../question';

/** With up to so many groups, the pairs with no link are listed too. */
const MOST_GROUPS_LISTED_WHOLE = 100;

export interface FlowOptions extends LinkOptions, CommunityOptions {
  /** A file of groups, or the name of a network file's node attribute. By default, the groups are the communities. */
  groups?: string;
}

export interface FlowRow {
  /** The name of a group, or the number of a community. */
  from: string | number;
  to: string | number;
  links: number;
  /** The links sent by `from`, times the links received by `to`, divided by all links. */
  expected: number;
  /** `links` divided by `expected`. */
  ratio: number | null;
  /** That of the whole network, and so the same in every row. */
  assortativity: number | null;
  /** Only for communities. */
  fromLabel?: string;
  toLabel?: string;
}

/** The heaviest first. */
function listedFlows(mixing: Mixing, groups: number, limit: number): Flow[] {
  const everyPair = (): Flow[] =>
    Array.from({ length: groups ** 2 }, (_unset, pair) => mixing.flowBetween(Math.floor(pair / groups), pair % groups));
  const flows = groups <= MOST_GROUPS_LISTED_WHOLE ? everyPair() : mixing.flows;
  return flows.sort((a, b) => b.links - a.links || a.from - b.from || a.to - b.to).slice(0, limit);
}

function figuresOf({ links, expected }: Flow, { assortativity }: Mixing): Omit<FlowRow, 'from' | 'to'> {
  return { links, expected, ratio: expected > 0 ? links / expected : null, assortativity };
}

async function amongCommunities(
  context: QuestionContext,
  network: Network,
  options: FlowOptions & { limit: number },
): Promise<FlowRow[]> {
  const { partitionOf } = await import('../../networks/communities/partition');
  const partition = await partitionOf(network, options);
  const groupOf = partition.communityOf.map((community) => community - 1);
  const mixing = mixingOf(network, groupOf, partition.count);
  const flows = listedFlows(mixing, partition.count, options.limit);

  const named = [...new Set(flows.flatMap(({ from, to }) => [from + 1, to + 1]))];
  const described = await describeCommunities(context, network, partition, named);
  const labels = new Map(
    described.map(({ distinctive: { user, hashtag } }, i) => [named[i], communityLabel(network.labels[user], hashtag)]),
  );
  return flows.map((flow) => {
    const from = flow.from + 1;
    const to = flow.to + 1;
    return { from, to, ...figuresOf(flow, mixing), fromLabel: labels.get(from), toLabel: labels.get(to) };
  });
}

/** Who talks to whom, against what the groups' activity would give by chance. */
export const mentionsFlows: Question<FlowOptions, FlowRow> = {
  options: { groups: GROUPS_OPTION, ...COMMUNITY_OPTIONS, ...LINK_OPTIONS },
  columns: ({ groups }) => [
    'from',
    'to',
    { name: 'links', bar: true },
    'expected',
    'ratio',
    'assortativity',
    ...(groups === undefined ? (['fromLabel', 'toLabel'] as const) : []),
  ],

  reads: ['links', 'hashtags'],
  async ask(context, options) {
    const network = await mentionNetwork(context, options);
    if (options.groups === undefined) return amongCommunities(context, network, options);
    const { names, groupOf } = await userGroups(context, network, options.groups);
    const mixing = mixingOf(network, groupOf, names.length);
    return listedFlows(mixing, names.length, options.limit).map((flow) => ({
      from: names[flow.from],
      to: names[flow.to],
      ...figuresOf(flow, mixing),
    }));
  },
};
