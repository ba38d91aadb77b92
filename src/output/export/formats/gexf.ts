import type { Attribute } from '../../../networks/attribute';
import type { Network } from '../../../networks/network';
import { nodeIds } from '../../../networks/node-ids';
import { shownValue } from './values';
import { xml, XML_DECLARATION, XML_TYPES } from './xml';

function* declarations(of: 'node' | 'edge', attributes: readonly Attribute[]): Generator<string> {
  yield `<attributes class="${of}" mode="static">\n`;
  for (const { name, type } of attributes) {
    yield `<attribute id="${xml(name)}" title="${xml(name)}" type="${XML_TYPES[type]}"/>\n`;
  }
  yield '</attributes>\n';
}

function values(attributes: readonly Attribute[], place: number): string {
  let written = '';
  for (const attribute of attributes) {
    const value = shownValue(attribute, place);
    if (value !== null) written += `<attvalue for="${xml(attribute.name)}" value="${xml(value)}"/>`;
  }
  return written && `<attvalues>${written}</attvalues>`;
}

/** Gives the XML attributes that say when a node or an edge exists. */
function lifetimes(attributes: readonly Attribute[]): (place: number) => string {
  const times = attributes.filter(({ type }) => type === 'time');
  const first = times.find(({ name }) => name === 'first' || name === 'createdAt');
  const last = times.find(({ name }) => name === 'last');
  return (place) => {
    const start = first && shownValue(first, place);
    const end = last && shownValue(last, place);
    return (start ? ` start="${start}"` : '') + (end ? ` end="${end}"` : '');
  };
}

/**
 * GEXF 1.2, in which nodes and edges last from their first tweet to their last, for Gephi's timeline.
 * `appearance` gives a node's `viz:` elements.
 */
export function* gexf(network: Network, appearance?: (node: number) => string): Generator<string> {
  const { labels, sources, targets, weights, nodeAttributes, edgeAttributes } = network;
  const ids = nodeIds(network).map(xml);
  const nodeLifetime = lifetimes(nodeAttributes);
  const edgeLifetime = lifetimes(edgeAttributes);
  const isDynamic = ids.some((_id, node) => nodeLifetime(node) !== '');
  // NetworkX fails on timeformat="dateTime", while Gephi reads the time of day under "date" as well.
  const mode = isDynamic ? 'mode="dynamic" timeformat="date"' : 'mode="static"';
  yield XML_DECLARATION;
  const viz = appearance ? ' xmlns:viz="http://www.gexf.net/1.2draft/viz"' : '';
  yield `<gexf xmlns="http://www.gexf.net/1.2draft"${viz} version="1.2">\n<meta><creator>tweetgraph</creator></meta>\n`;
  yield `<graph defaultedgetype="${network.isDirected ? 'directed' : 'undirected'}" ${mode}>\n`;
  yield* declarations('node', nodeAttributes);
  yield* declarations('edge', edgeAttributes);
  yield '<nodes>\n';
  for (const [node, id] of ids.entries()) {
    const content = values(nodeAttributes, node) + (appearance?.(node) ?? '');
    yield `<node id="${id}" label="${xml(labels[node])}"${nodeLifetime(node)}>${content}</node>\n`;
  }
  yield '</nodes>\n<edges>\n';
  for (let edge = 0; edge < network.size; edge++) {
    const ends = `source="${ids[sources[edge]]}" target="${ids[targets[edge]]}"`;
    yield `<edge id="${edge}" ${ends} weight="${weights[edge]}"${edgeLifetime(edge)}>${values(edgeAttributes, edge)}</edge>\n`;
  }
  yield '</edges>\n</graph>\n</gexf>\n';
}
