import type { PropertyType } from '../../../../graph-schema/nodes';
import { iso } from '../../../model/time/iso';
import type { AttributedGraph, AttributedNode, Attributes } from '../attributed-graph';
import { shownAttributes } from '../attributed-graph';
import { xml, XML_DECLARATION, XML_TYPES } from './xml';

type Types = Record<string, PropertyType>;

function* declarations(of: 'node' | 'edge', types: Types): Generator<string> {
  yield `<attributes class="${of}" mode="static">\n`;
  for (const [name, type] of Object.entries(types))
    yield `<attribute id="${name}" title="${name}" type="${XML_TYPES[type]}"/>\n`;
  yield '</attributes>\n';
}

function values(item: Attributes, types: Types): string {
  const each = Object.entries(shownAttributes(item, types)).map(
    ([name, value]) => `<attvalue for="${name}" value="${xml(value)}"/>`,
  );
  return each.length > 0 ? `<attvalues>${each.join('')}</attvalues>` : '';
}

function lifetime({ first, last, createdAt }: Attributes): string {
  const start = first ?? createdAt;
  return (
    (typeof start === 'number' ? ` start="${iso(start)}"` : '') +
    (typeof last === 'number' ? ` end="${iso(last)}"` : '')
  );
}

/**
 * GEXF 1.2, in which nodes and edges last from their first tweet to their last, for Gephi's timeline.
 * `appearance` gives a node's `viz:` elements.
 */
export function* gexf(
  graph: AttributedGraph,
  nodes: AttributedNode[],
  appearance?: (node: AttributedNode) => string,
): Generator<string> {
  // NetworkX fails on timeformat="dateTime", while Gephi reads the time of day under "date" as well.
  const mode = nodes.some(lifetime) ? 'mode="dynamic" timeformat="date"' : 'mode="static"';
  yield XML_DECLARATION;
  const viz = appearance ? ' xmlns:viz="http://www.gexf.net/1.2draft/viz"' : '';
  yield `<gexf xmlns="http://www.gexf.net/1.2draft"${viz} version="1.2">\n<meta><creator>tweetgraph</creator></meta>\n`;
  yield `<graph defaultedgetype="${graph.isDirected ? 'directed' : 'undirected'}" ${mode}>\n`;
  yield* declarations('node', graph.nodeAttributes);
  yield* declarations('edge', graph.edgeAttributes);
  yield '<nodes>\n';
  for (const node of nodes) {
    yield `<node id="${xml(node.id)}" label="${xml(node.label)}"${lifetime(node)}>${values(node, graph.nodeAttributes)}${appearance?.(node) ?? ''}</node>\n`;
  }
  yield '</nodes>\n<edges>\n';
  for (const [i, edge] of graph.edges.entries()) {
    const ends = `source="${xml(edge.source)}" target="${xml(edge.target)}"`;
    yield `<edge id="${i}" ${ends} weight="${edge.weight}"${lifetime(edge)}>${values(edge, graph.edgeAttributes)}</edge>\n`;
  }
  yield '</edges>\n</graph>\n</gexf>\n';
}
