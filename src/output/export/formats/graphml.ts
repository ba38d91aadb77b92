import type { Attribute } from '../../../networks/attribute';
import type { Network } from '../../../networks/network';
import { nodeIds } from '../../../networks/node-ids';
import { shownValue } from './values';
import { xml, XML_DECLARATION, XML_TYPES } from './xml';

interface Key {
  id: string;
  of: 'node' | 'edge';
  attribute: Attribute;
}

/** Gephi knows the label and the weight by their keys' ids, so the first attribute keeps its name as its id. */
const keysOf = (of: Key['of'], attributes: readonly Attribute[]): Key[] =>
  attributes.map((attribute, i) => ({ id: xml(i === 0 ? attribute.name : `${of}-${attribute.name}`), of, attribute }));

function data(keys: readonly Key[], place: number): string {
  let written = '';
  for (const { id, attribute } of keys) {
    const value = shownValue(attribute, place);
    if (value !== null) written += `<data key="${id}">${xml(value)}</data>`;
  }
  return written;
}

export function* graphml(network: Network): Generator<string> {
  const { labels, sources, targets, weights } = network;
  const label: Attribute = { name: 'label', type: 'string', at: (node) => labels[node] };
  const weight: Attribute = { name: 'weight', type: 'float', at: (edge) => weights[edge] };
  const nodeKeys = keysOf('node', [label, ...network.nodeAttributes]);
  const edgeKeys = keysOf('edge', [weight, ...network.edgeAttributes]);
  const ids = nodeIds(network).map(xml);

  yield `${XML_DECLARATION}<graphml xmlns="http://graphml.graphdrawing.org/xmlns">\n`;
  for (const { id, of, attribute } of [...nodeKeys, ...edgeKeys]) {
    yield `<key id="${id}" for="${of}" attr.name="${xml(attribute.name)}" attr.type="${XML_TYPES[attribute.type]}"/>\n`;
  }
  yield `<graph edgedefault="${network.isDirected ? 'directed' : 'undirected'}">\n`;
  for (const [node, id] of ids.entries()) yield `<node id="${id}">${data(nodeKeys, node)}</node>\n`;
  for (let edge = 0; edge < network.size; edge++) {
    yield `<edge source="${ids[sources[edge]]}" target="${ids[targets[edge]]}">${data(edgeKeys, edge)}</edge>\n`;
  }
  yield '</graph>\n</graphml>\n';
}
