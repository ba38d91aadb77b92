import { LINK_KINDS } from '../../../graph-schema/link-kinds';
import type { NumberedPage } from '../../engines/numbered-rows';
import type { Condition, Measure, Traversal } from '../../model/traversal';
import type { QuestionContext } from '../../scope/context';
import { ACTIVE_SPAN, spanAttributes } from '../active-span';
import { numericAttribute } from '../attribute';
import type { EdgePage } from '../definitions/definition';
import { Network } from '../network';
import { fromEdgeList } from './from-edge-list';
import type { MentionOptions } from './links';
import { explainNoLinks, linkConditions, warnOfMissingAuthors } from './links';

const COUNT_PER_KIND: Record<string, Measure> = Object.fromEntries(
  LINK_KINDS.map((kind) => [kind, { take: 'count', where: { field: 'kind', is: 'in', values: [kind] } }]),
);

/** What a caller needs beyond the weighted edges, or can do without. A network file gives all that it has. */
export interface MentionNeeds {
  /** Each edge's count of each kind, and its first and last time. */
  withEdgeAttributes?: boolean;
  /** The edges that have none in the opposite direction may be left out. */
  twoWay?: boolean;
  /** The links that fail these conditions may be left out. */
  where?: readonly Condition[];
  /** Lighter edges are left out. */
  leastWeight?: number;
}

async function withAuthors(context: QuestionContext, network: Network): Promise<Network> {
  const { keys, names } = await context.numbered({
    where: [{ field: 'author', is: 'present' }],
    by: ['author'],
    measures: { tweets: { take: 'count' } },
    order: ['author'],
  });
  const isNew = (_name: string, author: number): boolean => network.numberOf(keys[author]) === undefined;
  return network.with({
    keepsIsolates: true,
    keys: [...network.keys, ...keys.filter(isNew)],
    labels: [...network.labels, ...names.users.filter(isNew)],
  });
}

/** The authors in scope, as a network with no edges. */
export function authorsAlone(context: QuestionContext): Promise<Network> {
  const nothing = { keys: [], labels: [], sources: [], targets: [], weights: [] };
  return withAuthors(context, new Network({ isDirected: true, nodeKind: 'User', ...nothing }));
}

const edgeTraversal = (options: MentionOptions, needs: MentionNeeds): Traversal => ({
  where: [...linkConditions(options), ...(needs.where ?? [])],
  by: ['author', 'mentioned'],
  measures: { weight: { take: 'count' }, ...(needs.withEdgeAttributes && { ...COUNT_PER_KIND, ...ACTIVE_SPAN }) },
  twoWay: needs.twoWay,
  atLeast: needs.leastWeight ? { measure: 'weight', count: needs.leastWeight } : undefined,
  order: ['author', 'mentioned'],
});

const edgesIn = ({ names, columns }: NumberedPage, { withEdgeAttributes }: MentionNeeds): EdgePage => ({
  labels: names.users,
  sources: columns.author,
  targets: columns.mentioned,
  weights: columns.weight,
  edgeAttributes: withEdgeAttributes
    ? [
        ...LINK_KINDS.map((kind) => numericAttribute(kind, 'integer', columns[kind])),
        ...spanAttributes(columns.first, columns.last),
      ]
    : [],
});

/** Who mentions whom, from tweets or from a network file. The edges are in the order of their ends' labels. */
export async function mentionNetwork(
  context: QuestionContext,
  options: MentionOptions,
  needs: MentionNeeds = {},
): Promise<Network> {
  if (context.edgeList) return fromEdgeList(context, context.edgeList, options);
  await warnOfMissingAuthors(context);
  const rows = await context.numbered(edgeTraversal(options, needs));
  const mayLackLinks = rows.size === 0 && !needs.twoWay && !needs.where?.length;
  if (mayLackLinks && (!needs.leastWeight || (await context.count(linkConditions(options))) === 0))
    await explainNoLinks(context, options);
  const network = new Network({ isDirected: true, nodeKind: 'User', keys: rows.keys, ...edgesIn(rows, needs) });
  return options.isolates ? withAuthors(context, network) : network;
}

export async function* mentionEdgePages(
  context: QuestionContext,
  options: MentionOptions & { minWeight?: number },
): AsyncGenerator<EdgePage> {
  // Isolates are in no edge, but count among the nodes.
  if (context.edgeList || options.isolates) return;
  await warnOfMissingAuthors(context);
  const needs = { withEdgeAttributes: true, leastWeight: options.minWeight };
  for await (const page of context.numberedPages(edgeTraversal(options, needs))) yield edgesIn(page, needs);
}
