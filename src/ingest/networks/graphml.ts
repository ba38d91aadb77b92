import type { XmlListener } from '../sheet/xml';
import type { Sink } from '../sink';
import type { GraphDocument } from './graph-document';
import { DeclaredAttributes } from './declared-attributes';

/** Reads GraphML. The nodes of nested graphs are taken as ordinary ones. */
export function graphmlListener(document: GraphDocument, sink: Sink): XmlListener {
  const ofNodes = new DeclaredAttributes(sink.file);
  const ofEdges = new DeclaredAttributes(sink.file);
  const openItems: { tag: Record<string, string>; declared: DeclaredAttributes; values: Map<string, string> }[] = [];
  let key = '';
  /** For each graph that is open, whether its edges are directed unless they say otherwise. */
  const openGraphs: boolean[] = [];
  const isDirected = (): boolean => openGraphs.at(-1) ?? true;

  function declare(tag: Record<string, string>): void {
    key = tag.id;
    // yEd keeps its drawing in keys of its own.
    if ('yfiles.type' in tag) return;
    const owner = tag.for ?? 'all';
    const name = tag['attr.name'] ?? tag.id;
    if (owner === 'node' || owner === 'all') ofNodes.declare(key, name, tag['attr.type']);
    if (owner === 'edge' || owner === 'all') ofEdges.declare(key, name, tag['attr.type']);
  }

  function closeItem(name: 'node' | 'edge'): void {
    const item = openItems.pop();
    if (!item) return;
    const { tag, values } = item;
    if (name === 'node') return document.node(tag.id, ofNodes.typed(values));
    const direction = (tag.directed === undefined ? isDirected() : /^(?:true|1)$/.test(tag.directed))
      ? 'directed'
      : 'undirected';
    document.edge({ source: tag.source, target: tag.target, attributes: values, direction });
  }

  return {
    open(name, tag) {
      if (name === 'data') key = tag.key;
      else if (name === 'edge') openItems.push({ tag, declared: ofEdges, values: ofEdges.defaults() });
      else if (name === 'node') openItems.push({ tag, declared: ofNodes, values: ofNodes.defaults() });
      else if (name === 'key') declare(tag);
      else if (name === 'graph')
        openGraphs.push('edgedefault' in tag ? tag.edgedefault !== 'undirected' : isDirected());
      else if (name === 'hyperedge') sink.skip('it is a hyperedge, which has no source and target');
    },
    close(name, text) {
      const item = openItems.at(-1);
      if (name === 'data') {
        const attribute = item?.declared.nameOf(key);
        if (attribute !== undefined) item?.values.set(attribute, text.trim());
      } else if (name === 'node' || name === 'edge') closeItem(name);
      else if (name === 'graph') openGraphs.pop();
      else if (name === 'NodeLabel') item?.values.set('label', text.trim());
      else if (name === 'default') for (const declared of [ofNodes, ofEdges]) declared.setDefault(key, text.trim());
    },
  };
}
