import { SHORTENERS } from '../../analysis/web-links/shorteners';
import type { QuestionContext } from '../../scope/context';
import { warnOfShortLinks } from '../../scope/short-links';
import { ACTIVE_SPAN, spanAttributes } from '../active-span';
import { NetworkBuilder } from '../builder';
import { thin } from '../filters/filters';
import { strongestEdges } from '../filters/strongest-edges';
import { keyOfKind, Network, type NodeKind } from '../network';
import type { NetworkDefinition, Purpose, Trace } from './definition';

const DEFAULT_TOP = 600;
const EDGES_PER_NODE = 3;

async function sharingNetwork(context: QuestionContext, purpose: Purpose, leastWeight?: number): Promise<Network> {
  if (purpose === 'export') {
    await context.warnOfMissing('author', 'the network of web links');
    await warnOfShortLinks(context);
  }
  const found = await context.traverse({
    where: [{ field: 'author', is: 'present' }],
    by: ['author', 'authorKey', 'domain'],
    // A tweet may have several links to one domain.
    measures: { tweets: { take: 'distinct', of: 'id' }, ...ACTIVE_SPAN },
    atLeast: leastWeight ? { measure: 'tweets', count: leastWeight } : undefined,
    order: ['author', 'domain'],
  });
  // A shortener says nothing of what was shared, and would be the middle of the picture.
  const shares = purpose === 'page' ? found.filter(({ domain }) => !SHORTENERS.includes(domain)) : found;

  const builder = new NetworkBuilder();
  const domains = new Set<number>();
  for (const { author, authorKey, domain, tweets } of shares) {
    const source = builder.node(keyOfKind('User', authorKey), author);
    const target = builder.node(keyOfKind('Domain', domain), domain);
    domains.add(target);
    builder.edge(source, target, tweets);
  }
  const first = shares.map((share) => share.first ?? NaN);
  const last = shares.map((share) => share.last ?? NaN);
  const kindAt = (node: number): string => (domains.has(node) ? 'Domain' : 'User');
  return new Network({
    ...builder,
    isDirected: true,
    nodeAttributes: [{ name: 'kind', type: 'string', disclosure: 'unchanged', at: kindAt }],
    edgeAttributes: spanAttributes(first, last),
  });
}

function sharingTrace(shown: Network): Trace {
  const identities = (kind: NodeKind): string[] => shown.nodesOfKind(kind).map((node) => shown.identityOf(node));
  return {
    where: [
      { field: 'authorKey', is: 'in', values: identities('User') },
      { field: 'domain', is: 'in', values: identities('Domain') },
    ],
    by: ['authorKey', 'domain'],
    mayRepeatTweets: true,
    edgeOf: ({ authorKey, domain }) => ({
      source: keyOfKind('User', String(authorKey)),
      target: keyOfKind('Domain', String(domain)),
      kind: 'shared',
    }),
  };
}

/** Accounts, and the domains that they link to. An edge weighs the account's tweets with a link to the domain. */
export const urls: NetworkDefinition = {
  reads: ['links', 'urls'],
  build: (context, _options, purpose, leastWeight) => sharingNetwork(context, purpose, leastWeight),
  metrics: ['inDegree', 'outDegree', 'received', 'sent', 'community'],

  page: {
    wording: {
      tab: 'Web links',
      title: 'Who links to which sites',
      node: 'node',
      nodes: 'nodes',
      find: 'Find a domain or an account',
      sign: '',
      unit: 'tweet',
      lines: 'Lines join an account to the domains that it links to. Shortened links are left out.',
      kinds: { shared: 'Tweets with a link' },
      neighbours: { in: 'Shared by', out: 'Links to' },
    },
    figures: [
      { id: 'users', metric: 'inDegree', title: 'Accounts', meaning: 'are domains that more accounts link to' },
      { id: 'tweets', metric: 'received', title: 'Tweets', meaning: 'are domains that more tweets link to' },
      { id: 'domains', metric: 'outDegree', title: 'Domains', meaning: 'are accounts that link to more domains' },
    ],
    cut(whole, filters) {
      const top = filters.top ?? DEFAULT_TOP;
      return strongestEdges(thin(whole, { ...filters, top }), EDGES_PER_NODE * top);
    },
    rankedInTweets: { kind: 'Domain', field: 'domain' },
    traces: (_context, _options, shown) => [sharingTrace(shown)],
  },
};
