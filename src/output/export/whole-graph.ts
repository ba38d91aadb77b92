import { identityOf, nodeKey, NODES } from '../../../graph-schema/nodes';
import { RELATIONSHIPS } from '../../../graph-schema/relationships';
import { MemoryEngine } from '../../engines/memory/memory-engine';
import type { PropertyGraph } from '../../engines/memory/property-graph';
import { TweetgraphError } from '../../model/errors';
import { thin } from '../../networks/thin';
import type { QuestionContext } from '../../scope/context';
import { listOf } from '../../model/options';
import { foldHandle, foldHashtag } from '../../model/text/fold';
import { grouped } from '../../model/text/wording';
import type { AttributedGraph, AttributedNode } from './attributed-graph';
import { namesIn } from './attributed-graph';
import type { NetworkFilters } from './network-options';
import { checkFilters, withoutNodes } from './network-options';
import { scopedDump } from './scoped-dump';

/** About what Node's default heap holds as one Graphology graph. */
const MOST_TWEETS = 500_000;

const {
  id: _id,
  label: _label,
  ...NODE_PROPERTIES
} = { ...NODES.Tweet, ...NODES.User, ...NODES.Hashtag, ...NODES.Game };

async function propertyGraphOf(context: QuestionContext): Promise<PropertyGraph> {
  if (context.engine instanceof MemoryEngine && !context.isScoped) return context.engine.graph;
  const tweets = await context.count();
  if (tweets > MOST_TWEETS) {
    throw new TweetgraphError(
      `The whole graph of ${grouped(tweets)} tweets is too large for one network file, which holds up to ${grouped(MOST_TWEETS)}. ` +
        'Narrow it with --since, --until or --hashtag, or write CSV files with --format neo4j and no --anonymize.',
    );
  }
  const copy = new MemoryEngine();
  await copy.store(scopedDump(context));
  return copy.graph;
}

/** `@name` is a user and `#name` a hashtag. A bare name is either. */
function ignoredKeys(graph: PropertyGraph, typed: readonly string[]): string[] {
  const users = new Set(typed.filter((name) => !name.startsWith('#')).map(foldHandle));
  const hashtags = typed.filter((name) => !name.startsWith('@')).map((name) => nodeKey('Hashtag', foldHashtag(name)));
  const isIgnored = (name: unknown): boolean => typeof name === 'string' && users.has(name.toLowerCase());
  return [
    ...hashtags,
    ...graph.filterNodes((_key, { kind, label, id }) => kind === 'User' && [label, id].some(isIgnored)),
  ];
}

/** The property graph itself: tweets, users, hashtags, teams and games. Every edge weighs 1. */
export async function wholeGraph(context: QuestionContext, options: NetworkFilters): Promise<AttributedGraph> {
  checkFilters(options);
  const graph = await propertyGraphOf(context);
  const ignored = new Set(ignoredKeys(graph, listOf(options.ignore)));
  const all = graph.mapEdges((_edge, attributes, source, target) => ({ source, target, weight: 1, ...attributes }));
  const edges = thin(withoutNodes(all, [...ignored]), options);
  const isThinned = (options.top ?? options.minComponent ?? options.minWeight) !== undefined;
  const keys = isThinned ? [...namesIn(edges)] : graph.filterNodes((key) => !ignored.has(key));
  const nodeOf = (key: string): AttributedNode => {
    const attributes = graph.getNodeAttributes(key);
    return { ...attributes, id: key, label: String(attributes.label ?? identityOf(key)) };
  };
  return {
    isDirected: true,
    isMulti: true,
    nodeAttributes: { kind: 'string', ...NODE_PROPERTIES },
    edgeAttributes: Object.assign(
      { relationship: 'string' },
      ...Object.values(RELATIONSHIPS).map(({ properties }) => properties),
    ) as AttributedGraph['edgeAttributes'],
    nodes: async () => keys.map(nodeOf),
    edges,
  };
}
