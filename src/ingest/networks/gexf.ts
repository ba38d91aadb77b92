import type { XmlListener } from '../sheet/xml';
import type { Sink } from '../sink';
import type { DocumentEdge, GraphDocument } from './graph-document';
import { DeclaredAttributes } from './xml-attributes';

type Direction = DocumentEdge['direction'];

/** What an edge may say in its own tag. */
const EDGE_TAG_ATTRIBUTES = ['weight', 'kind', 'label', 'start', 'end', 'timestamp'];

const directionOf = (type: string | undefined): Direction | undefined =>
  (['directed', 'undirected', 'mutual'] as const).find((direction) => direction === type?.toLowerCase());

/** Reads GEXF 1.1 to 1.3. Nodes inside nodes are taken as ordinary ones. */
export function gexfListener(document: GraphDocument, sink: Sink): XmlListener {
  const ofNodes = new DeclaredAttributes(sink.file);
  const ofEdges = new DeclaredAttributes(sink.file);
  const openItems: { tag: Record<string, string>; declared: DeclaredAttributes; values: Map<string, string> }[] = [];
  let declaring = ofNodes;
  let declaredId = '';
  // The format's own default.
  let direction: Direction = 'undirected';

  function openItem(tag: Record<string, string>, declared: DeclaredAttributes, own: string[]): void {
    const values = declared.defaults();
    for (const name of own) if (name in tag) values.set(name, tag[name]);
    openItems.push({ tag, declared, values });
  }

  function setValue(tag: Record<string, string>): void {
    const item = openItems.at(-1);
    const id = tag.for ?? tag.id;
    if (!item || id === undefined || tag.value === undefined) return;
    const name = item.declared.nameOf(id) ?? id;
    // A weight that changes over time has a value for each period, and those add up.
    const isPeriod = name.toLowerCase() === 'weight' && ('start' in tag || 'timestamp' in tag);
    if (isPeriod) item.tag.periodWeights = String(Number(item.tag.periodWeights ?? 0) + Number(tag.value));
    item.values.set(name, isPeriod ? item.tag.periodWeights : tag.value);
  }

  return {
    open(name, tag) {
      if (name === 'attvalue') setValue(tag);
      else if (name === 'edge') openItem(tag, ofEdges, EDGE_TAG_ATTRIBUTES);
      else if (name === 'node') openItem(tag, ofNodes, ['label']);
      else if (name === 'graph') direction = directionOf(tag.defaultedgetype) ?? direction;
      else if (name === 'attributes') declaring = tag.class === 'edge' ? ofEdges : ofNodes;
      else if (name === 'attribute') {
        declaredId = tag.id;
        declaring.declare(tag.id, tag.title ?? tag.id, tag.type);
      }
    },
    close(name, text) {
      if (name === 'default') declaring.setDefault(declaredId, text);
      const item = name === 'node' || name === 'edge' ? openItems.pop() : undefined;
      if (!item) return;
      const { tag, values } = item;
      if (name === 'node') document.node(tag.id, ofNodes.typed(values));
      else
        document.edge({
          source: tag.source,
          target: tag.target,
          attributes: values,
          direction: directionOf(tag.type) ?? direction,
        });
    },
  };
}
