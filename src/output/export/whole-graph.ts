import type { PropertyType } from '../../../graph-schema/nodes';
import { identityOf, nodeKey, NODES } from '../../../graph-schema/nodes';
import { RELATIONSHIPS } from '../../../graph-schema/relationships';
import { MemoryEngine } from '../../engines/memory/memory-engine';
import type { PropertyGraph } from '../../engines/memory/property-graph';
import { TweetgraphError } from '../../model/errors';
import { attributeField } from '../../model/traversal';
import type { AttributeColumn } from '../../scope/attribute-columns';
import { attributeColumns } from '../../scope/attribute-columns';
import type { QuestionContext } from '../../scope/context';
import { grouped } from '../../model/text/wording';
import type { AttributeValue } from '../../model/edge-list';
import type { Attribute, Disclosure } from '../../networks/attribute';
import { ownAttribute } from '../../networks/own-attribute';
import { NetworkBuilder } from '../../networks/builder';
import type { NetworkFilters } from '../../networks/filters/filters';
import { isThinned } from '../../networks/filters/filters';
import { RESERVED_FOR_NODES } from '../../networks/mentions/accounts';
import { Network } from '../../networks/network';
import type { AnonymizeOption } from '../anonymize/anonymizer';
import { TWEET_DISCLOSURES } from '../anonymize/properties';
import { scopedDump } from './scoped-dump';

/** About what Node's default heap holds as one Graphology graph. */
const MOST_TWEETS = 500_000;

const {
  id: _id,
  label: _label,
  ...NODE_PROPERTIES
} = Object.fromEntries(Object.values(NODES).flatMap((properties) => Object.entries<PropertyType>(properties)));

/** The user's own attributes that the graph's nodes get. */
export const ownColumnsOfGraph = (context: QuestionContext, options: AnonymizeOption): Promise<AttributeColumn[]> =>
  attributeColumns(context, options, [...RESERVED_FOR_NODES, 'kind', ...Object.keys(NODE_PROPERTIES)]);

async function propertyGraphOf(context: QuestionContext, own: readonly AttributeColumn[]): Promise<PropertyGraph> {
  if (context.engine instanceof MemoryEngine && !context.isScoped) return context.engine.graph;
  const tweets = await context.count();
  if (tweets > MOST_TWEETS) {
    throw new TweetgraphError(
      `The whole graph of ${grouped(tweets)} tweets is too large for one network file, which holds up to ${grouped(MOST_TWEETS)}. ` +
        'Narrow it with --since, --until or --hashtag, or write CSV files with --format neo4j and no --anonymize.',
    );
  }
  const copy = new MemoryEngine();
  await copy.store(scopedDump(context, own));
  return copy.graph;
}

const EDGE_PROPERTIES = Object.values(RELATIONSHIPS).flatMap(({ properties }) =>
  Object.entries<PropertyType>(properties),
);

/** What `--anonymize` lets through, besides a tweet's properties. Anything that is not listed is left out. */
const PUBLIC_PROPERTIES = 'kind domain start end halfTimeStart halfTimeEnd relationship home away side at'.split(' ');

const disclosureOf = (name: string): Disclosure | undefined =>
  PUBLIC_PROPERTIES.includes(name) ? 'unchanged' : TWEET_DISCLOSURES[name];

function attributesOf(types: Record<string, PropertyType>, items: readonly object[]): Attribute[] {
  return Object.entries(types).map(([name, type]) => ({
    name,
    type,
    disclosure: disclosureOf(name),
    at: (place) => (items[place] as Record<string, AttributeValue | undefined>)[name] ?? null,
  }));
}

/** The property graph itself: tweets, users, hashtags, web links, teams and games. Every edge weighs 1. */
export async function wholeGraph(
  context: QuestionContext,
  filters: NetworkFilters & AnonymizeOption,
): Promise<Network> {
  const own = await ownColumnsOfGraph(context, filters);
  const graph = await propertyGraphOf(context, own);
  const builder = new NetworkBuilder();
  const nodes: Record<string, unknown>[] = [];
  const edges: object[] = [];
  // The address of a page can name a person, so the anonymous graph has one node for all the links to a domain.
  const shownAs = new Map<string, string>();
  graph.forEachNode((ownKey, properties) => {
    const isHidden = filters.anonymize && properties.kind === 'Url';
    const key = isHidden ? nodeKey('Url', String(properties.domain)) : ownKey;
    if (isHidden) shownAs.set(ownKey, key);
    const isNew = builder.node(key, String(properties.label ?? identityOf(key))) === nodes.length;
    if (isNew) nodes.push(properties);
  });
  graph.forEachEdge((_edge, properties, source, target) => {
    builder.edge(builder.node(source), builder.node(shownAs.get(target) ?? target), 1);
    edges.push(properties);
  });
  return new Network({
    ...builder,
    isDirected: true,
    isMulti: true,
    isNamedByKey: true,
    keepsIsolates: !isThinned(filters),
    nodeAttributes: [
      ...attributesOf({ kind: 'string', ...NODE_PROPERTIES }, nodes),
      ...own.map((one) => ownAttribute(one, (node) => nodes[node][attributeField(one.name)] as string | undefined)),
    ],
    edgeAttributes: attributesOf({ relationship: 'string', ...Object.fromEntries(EDGE_PROPERTIES) }, edges),
  });
}
