import { thin } from '../filters/filters';
import { strongestEdges } from '../filters/strongest-edges';
import { accountAttributes } from '../mentions/accounts';
import { useKeptMetrics } from '../mentions/kept-metrics';
import type { MentionOptions } from '../mentions/links';
import { linkConditions, MENTION_OPTIONS } from '../mentions/links';
import { mentionEdgePages, mentionNetwork } from '../mentions/mention-network';
import type { NetworkDefinition } from './definition';

/** A page shows a network whole up to so many accounts. Of a larger one, the strongest few make the better picture. */
const ACCOUNTS = { mostShownWhole: 20_000, shownOfMore: 3000 };
const EDGES = { perNode: 3, least: 6000 };

/** Who mentions whom. */
export const mentions: NetworkDefinition<MentionOptions> = {
  options: MENTION_OPTIONS,
  reads: ['links'],
  async build(context, options, purpose, leastWeight) {
    const network = await mentionNetwork(context, options, { withEdgeAttributes: purpose === 'export', leastWeight });
    if (purpose === 'page') await useKeptMetrics(context, network, options);
    return network;
  },
  edgePages: mentionEdgePages,
  metrics: ['inDegree', 'outDegree', 'received', 'sent', 'pagerank', 'community'],
  describeNodes: accountAttributes,

  page: {
    wording: {
      tab: 'Mentions',
      title: 'Who mentions whom',
      node: 'account',
      nodes: 'accounts',
      find: 'Find an account',
      sign: '',
      unit: 'mention',
      lines: 'Lines join an account to those it mentions.',
      kinds: { retweet: 'Retweets', reply: 'Replies', quote: 'Quotes', mention: 'Other mentions', relayed: 'Relayed' },
    },
    figures: ['inDegree'],
    offersEveryMetric: true,
    cut(whole, filters) {
      const fits = whole.order <= ACCOUNTS.mostShownWhole;
      const top = filters.top ?? (fits ? ACCOUNTS.mostShownWhole : ACCOUNTS.shownOfMore);
      const shown = thin(whole, { ...filters, top });
      return strongestEdges(shown, Math.max(EDGES.least, EDGES.perNode * top));
    },
    traces: (_context, options, { keys }) => [
      {
        where: [
          ...linkConditions(options),
          { field: 'authorKey', is: 'in', values: keys },
          { field: 'mentionedKey', is: 'in', values: keys },
        ],
        by: ['authorKey', 'mentionedKey', 'kind'],
        edgeOf: (row) => ({ source: String(row.authorKey), target: String(row.mentionedKey), kind: String(row.kind) }),
      },
    ],
  },
};
