import { LINK_KINDS } from '../../../graph-schema/link-kinds';
import type { NumberedRows } from '../../engines/numbered-rows';
import type { Measure } from '../../model/traversal';
import { degrees } from '../../networks/degrees';
import { IndexedNetwork } from '../../networks/network';
import { thin } from '../../networks/thin';
import { findUsers } from '../../scope/find-user';
import type { QuestionContext } from '../../scope/context';
import type { LinkOptions } from '../../questions/mentions/links';
import { mentionColumns } from '../../questions/mentions/links';
import { listOf } from '../../model/options';
import type { AttributedEdge, AttributedGraph, AttributedNode } from './attributed-graph';
import { activeSpans, namesIn } from './attributed-graph';
import type { NetworkFilters } from './network-options';
import { checkFilters, withoutNodes } from './network-options';

export interface MentionNetworkOptions extends LinkOptions, NetworkFilters {}

export const ACTIVE_SPAN: Record<string, Measure> = {
  first: { take: 'min', of: 'createdAt' },
  last: { take: 'max', of: 'createdAt' },
};

const COUNT_PER_KIND = Object.fromEntries(
  LINK_KINDS.map((kind): [string, Measure] => [
    kind,
    { take: 'count', where: { field: 'kind', is: 'in', values: [kind] } },
  ]),
);

function edgesOf({ size, names: { users }, columns }: NumberedRows): AttributedEdge[] {
  const { author, mentioned, weight, retweet, reply, quote, mention, relayed, first, last } = columns;
  // One literal gives millions of edges one compact shape, and `| 0` keeps their counts unboxed.
  return Array.from({ length: size }, (_unset, i) => ({
    source: users[author[i]],
    target: users[mentioned[i]],
    weight: weight[i] | 0,
    retweet: retweet[i] | 0,
    reply: reply[i] | 0,
    quote: quote[i] | 0,
    mention: mention[i] | 0,
    relayed: relayed[i] | 0,
    first: Number.isNaN(first[i]) ? null : first[i],
    last: Number.isNaN(last[i]) ? null : last[i],
  }));
}

async function measuredUsers(whole: AttributedEdge[], kept: AttributedEdge[]): Promise<AttributedNode[]> {
  const network = new IndexedNetwork(whole);
  const ranks = (await import('../../networks/pagerank')).pagerank(network);
  const communityOf = (await import('../../networks/communities')).communities(network);
  const counts = degrees(network);
  const spans = activeSpans(kept);
  const names = namesIn(kept);
  return network.names.flatMap((name, node) =>
    names.has(name)
      ? {
          id: name,
          label: name,
          ...counts[node],
          pagerank: ranks[node],
          community: communityOf[node],
          ...spans.get(name),
        }
      : [],
  );
}

/** Who mentions whom. */
export async function mentionNetwork(
  context: QuestionContext,
  options: MentionNetworkOptions,
): Promise<AttributedGraph> {
  checkFilters(options);
  const ignored = await findUsers(context, listOf(options.ignore), '--ignore');
  const whole = withoutNodes(
    edgesOf(await mentionColumns(context, options, { measures: { ...COUNT_PER_KIND, ...ACTIVE_SPAN } })),
    ignored,
  );
  const edges = thin(whole, options);
  return {
    isDirected: true,
    nodeAttributes: {
      inDegree: 'integer',
      outDegree: 'integer',
      received: 'integer',
      sent: 'integer',
      pagerank: 'float',
      community: 'integer',
      first: 'time',
      last: 'time',
    },
    edgeAttributes: { ...Object.fromEntries(LINK_KINDS.map((kind) => [kind, 'integer'])), first: 'time', last: 'time' },
    nodes: () => measuredUsers(whole, edges),
    edges,
  };
}
