import type { Condition } from '../../model/traversal';
import type { QuestionContext } from '../../scope/context';
import { ACTIVE_SPAN, spanAttributes } from '../active-span';
import type { Attribute } from '../attribute';
import { numericAttribute } from '../attribute';
import { NetworkBuilder } from '../builder';
import { thin } from '../filters/filters';
import { strongestEdges } from '../filters/strongest-edges';
import { HASHTAG_PAIRS, weighPairs } from '../hashtag-pairs';
import { Network } from '../network';
import type { NetworkDefinition } from './definition';
import { TWEETS_FIGURE } from './wording';
import { checkHashtagPairs } from '../crowded-tweets';

/** Hashtags are read by their labels, so fewer of them make a better picture than of accounts. */
const DEFAULT_TOP = 250;
const EDGES = { perNode: 3, least: 750 };

const among = (field: 'hashtag' | 'otherHashtag', { keys }: Network): Condition => ({ field, is: 'in', values: keys });

async function hashtagNetwork(context: QuestionContext, leastWeight?: number): Promise<Network> {
  await checkHashtagPairs(context);
  const pairs = await context.traverse({
    ...HASHTAG_PAIRS,
    measures: { ...HASHTAG_PAIRS.measures, ...ACTIVE_SPAN },
    atLeast: leastWeight ? { measure: 'tweets', count: leastWeight } : undefined,
  });
  const { tweetsOf, associationOf } = await weighPairs(context, pairs);
  const builder = new NetworkBuilder();
  for (const { hashtag, otherHashtag, tweets } of pairs) {
    builder.edge(builder.node(hashtag), builder.node(otherHashtag), tweets);
  }
  const association = (name: 'jaccard' | 'npmi'): Attribute => ({
    name,
    type: 'float',
    disclosure: 'unchanged',
    at: (edge) => associationOf(pairs[edge])[name],
  });
  const first = pairs.map((pair) => pair.first ?? NaN);
  const last = pairs.map((pair) => pair.last ?? NaN);
  return new Network({
    ...builder,
    isDirected: false,
    nodeKind: 'Hashtag',
    nodeAttributes: [numericAttribute('tweets', 'integer', builder.keys.map(tweetsOf))],
    edgeAttributes: [association('jaccard'), association('npmi'), ...spanAttributes(first, last)],
  });
}

async function authorCounts(context: QuestionContext, shown: Network): Promise<Attribute[]> {
  const rows = await context.traverse({
    where: [among('hashtag', shown)],
    by: ['hashtag'],
    measures: { users: { take: 'distinct', of: 'author' } },
  });
  const counts = new Float64Array(shown.order);
  for (const { hashtag, users } of rows) counts[shown.numberOf(hashtag)!] = users;
  return [numericAttribute('users', 'integer', counts)];
}

/** Hashtags, joined by the number of tweets that they share. */
export const hashtags: NetworkDefinition = {
  reads: ['hashtags'],
  build: (context, _options, _purpose, leastWeight) => hashtagNetwork(context, leastWeight),
  metrics: ['community'],

  page: {
    wording: {
      tab: 'Hashtags',
      title: 'Hashtags that appear together',
      node: 'hashtag',
      nodes: 'hashtags',
      find: 'Find a hashtag',
      sign: '#',
      unit: 'tweet',
      lines: 'Lines join hashtags that share a tweet.',
      kinds: { together: 'Tweets with both' },
    },
    figures: [
      TWEETS_FIGURE,
      { id: 'users', title: 'Authors', meaning: 'are used by more accounts' },
      { id: 'degree', metric: 'inDegree', title: 'Partners', meaning: 'appear with more other hashtags' },
    ],
    cut(whole, filters) {
      const top = filters.top ?? DEFAULT_TOP;
      return strongestEdges(thin(whole, { ...filters, top }), Math.max(EDGES.least, EDGES.perNode * top));
    },
    describeShown: authorCounts,
    rankedInTweets: { kind: 'Hashtag', field: 'hashtag' },
    traces: (_context, _options, shown) => [
      {
        where: [...HASHTAG_PAIRS.where, among('hashtag', shown), among('otherHashtag', shown)],
        by: HASHTAG_PAIRS.by,
        edgeOf: (row) => ({ source: String(row.hashtag), target: String(row.otherHashtag), kind: 'together' }),
      },
    ],
  },
};
