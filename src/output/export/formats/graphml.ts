import type { PropertyType } from '../../../../graph-schema/nodes';
import type { AttributedGraph, AttributedNode, Attributes } from '../attributed-graph';
import { shownAttributes } from '../attributed-graph';
import { xml, XML_DECLARATION, XML_TYPES } from './xml';

export function* graphml(graph: AttributedGraph, nodes: AttributedNode[]): Generator<string> {
  const types: Record<'node' | 'edge', Record<string, PropertyType>> = {
    node: { label: 'string', ...graph.nodeAttributes },
    edge: { weight: 'float', ...graph.edgeAttributes },
  };
  // Gephi knows the label and the weight by their keys' ids.
  const keyId = (of: string, name: string): string => (name === 'label' || name === 'weight' ? name : `${of}-${name}`);
  const data = (of: keyof typeof types, item: Attributes): string =>
    Object.entries(shownAttributes(item, types[of]))
      .map(([name, value]) => `<data key="${keyId(of, name)}">${xml(value)}</data>`)
      .join('');

  yield `${XML_DECLARATION}<graphml xmlns="http://graphml.graphdrawing.org/xmlns">\n`;
  for (const [of, declared] of Object.entries(types)) {
    for (const [name, type] of Object.entries(declared)) {
      yield `<key id="${keyId(of, name)}" for="${of}" attr.name="${name}" attr.type="${XML_TYPES[type]}"/>\n`;
    }
  }
  yield `<graph edgedefault="${graph.isDirected ? 'directed' : 'undirected'}">\n`;
  for (const node of nodes) yield `<node id="${xml(node.id)}">${data('node', node)}</node>\n`;
  for (const edge of graph.edges)
    yield `<edge source="${xml(edge.source)}" target="${xml(edge.target)}">${data('edge', edge)}</edge>\n`;
  yield '</graph>\n</graphml>\n';
}
