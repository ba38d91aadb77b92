import { LINK_KINDS } from '../../graph-schema/link-kinds';
import type { Measure } from '../engines/traversal';
import { degrees } from '../networks/degrees';
import { IndexedNetwork } from '../networks/network';
import { thin } from '../networks/thin';
import { findUsers } from '../questions/find-user';
import type { Inquiry } from '../questions/inquiry';
import type { LinkOptions } from '../questions/mentions/links';
import { mentionEdges } from '../questions/mentions/links';
import { listOf } from '../questions/options';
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

async function measuredUsers(whole: AttributedEdge[], kept: AttributedEdge[]): Promise<AttributedNode[]> {
  const network = new IndexedNetwork(whole);
  const ranks = (await import('../networks/pagerank')).pagerank(network);
  const communityOf = (await import('../networks/communities')).communities(network);
  const [counts, spans, names] = [degrees(network), activeSpans(kept), namesIn(kept)];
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

/** Who mentions whom. `whole` is the network before it was thinned. */
export async function mentionNetwork(
  inquiry: Inquiry,
  options: MentionNetworkOptions,
): Promise<AttributedGraph & { whole: AttributedEdge[] }> {
  checkFilters(options);
  const ignored = await findUsers(inquiry, listOf(options.ignore), '--ignore');
  const whole = withoutNodes(
    await mentionEdges<AttributedEdge>(inquiry, options, { ...COUNT_PER_KIND, ...ACTIVE_SPAN }),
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
    whole,
  };
}
