import { identityOf, nodeKey } from '../../../graph-schema/nodes';
import type { AttributedEdge, AttributedGraph, AttributedNode, Attributes } from '../export/attributed-graph';
import type { QuestionContext } from '../../scope/context';
import { compareText } from '../../model/text/order';
import type { Anonymizer } from './anonymizer';
import { anonymizerOf } from './anonymizer';
import { anonymousTweet } from './properties';

/** No node of the property graph keeps these, so their columns go too. */
const PRIVATE_COLUMNS = ['text', 'handle', 'location', 'followers', 'verified', 'placeKm'];

/** A node of the property graph or of the games' network. Teams and games are public fixtures, and stay. */
function anonymousNode(anonymizer: Anonymizer, node: AttributedNode): AttributedNode {
  const named = (kind: 'User' | 'Tweet' | 'Hashtag', label: string): AttributedNode => ({
    id: nodeKey(kind, label),
    label,
    kind,
  });
  if (node.kind === 'User') return named('User', anonymizer.account(node.label));
  if (node.kind === 'Tweet')
    return { ...anonymousTweet(anonymizer, node), ...named('Tweet', anonymizer.tweet(identityOf(node.id))) };
  if (node.kind !== 'Hashtag') return node;
  const name = anonymizer.hashtag(identityOf(node.id));
  return { ...node, ...named('Hashtag', name), name };
}

function coarseTimes(anonymizer: Anonymizer, { first, last }: Attributes): Attributes {
  return typeof first === 'number' && typeof last === 'number'
    ? { first: anonymizer.time(first), last: anonymizer.time(last) }
    : {};
}

/** Edges were in the order of the real names, and so were the two ends of an undirected one. */
function renamedEdges(anonymizer: Anonymizer, graph: AttributedGraph, idOf: (id: string) => string): AttributedEdge[] {
  return (
    graph.edges
      // That a team owns an account says whose it is.
      .filter(({ relationship }) => relationship !== 'OWNS')
      .map((edge) => {
        const ends = [idOf(edge.source), idOf(edge.target)];
        const [source, target] = graph.isDirected || 'kind' in edge ? ends : ends.sort(compareText);
        return { ...edge, ...coarseTimes(anonymizer, edge), source, target };
      })
      .sort((a, b) => compareText(a.source, b.source) || compareText(a.target, b.target))
  );
}

const byId = (a: AttributedNode, b: AttributedNode): number => compareText(a.id, b.id);

/** The same network, with the same figures, in which nothing names an account or a tweet. */
export async function anonymousNetwork(
  name: 'mentions' | 'hashtags' | 'games' | 'graph',
  graph: AttributedGraph,
  context: QuestionContext,
): Promise<AttributedGraph> {
  const anonymizer = await anonymizerOf(context.engine);
  const { isDirected, isMulti, edgeAttributes } = graph;
  const columns = Object.entries(graph.nodeAttributes).filter(([column]) => !PRIVATE_COLUMNS.includes(column));
  const shape = { isDirected, isMulti, edgeAttributes, nodeAttributes: Object.fromEntries(columns) };

  if (name === 'mentions' || name === 'hashtags') {
    const idOf = (id: string): string => (name === 'mentions' ? anonymizer.account(id) : anonymizer.hashtag(id));
    const renamed = (node: AttributedNode): AttributedNode => {
      const id = idOf(node.id);
      return { ...node, ...coarseTimes(anonymizer, node), id, label: id };
    };
    const nodes = async (): Promise<AttributedNode[]> => (await graph.nodes()).map(renamed).sort(byId);
    return { ...shape, nodes, edges: renamedEdges(anonymizer, graph, idOf) };
  }
  const nodes = new Map((await graph.nodes()).map((node) => [node.id, anonymousNode(anonymizer, node)]));
  const edges = renamedEdges(anonymizer, graph, (id) => nodes.get(id)!.id);
  return { ...shape, nodes: async () => [...nodes.values()].sort(byId), edges };
}
