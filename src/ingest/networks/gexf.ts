import { parseTime } from '../../model/time/parse';
import type { XmlListener } from '../sheet/xml';
import type { Sink } from '../sink';
import type { DocumentEdge, GraphDocument } from './graph-document';
import { DeclaredAttributes } from './declared-attributes';

type Direction = DocumentEdge['direction'];

/** What an edge may say in its own tag. */
const EDGE_TAG_ATTRIBUTES = ['weight', 'kind', 'label'];
const TIME_ATTRIBUTES = ['start', 'startopen', 'end', 'endopen', 'timestamp', 'timestamps', 'intervals'];

interface Item {
  tag: Record<string, string>;
  declared: DeclaredAttributes;
  values: Map<string, string>;
  /** Every time that its own tag, its spells and the periods of its weight give, as it is written. */
  times: string[];
}

/** GEXF 1.3 lists several as `<[2024-03-01, 2024-03-02]; [2024-04-01, 2024-04-02]>`. */
const timesIn = (tag: Record<string, string>): string[] =>
  TIME_ATTRIBUTES.flatMap((name) => (name in tag ? tag[name].split(/[<>[\],;]/) : [])).map((time) => time.trim());

/** An edge lasts from the earliest of its times to the latest. Those that are no dates, such as steps, are left out. */
function setPeriod({ times, values }: Item): void {
  const dates = times.flatMap((written) => {
    const time = parseTime(written);
    return time ? { written, at: (time.dmy ?? time.mdy ?? 0) - (time.offset ?? 0) } : [];
  });
  if (dates.length === 0) return;
  dates.sort((a, b) => a.at - b.at);
  values.set('start', dates[0].written);
  values.set('end', dates[dates.length - 1].written);
}

const directionOf = (type: string | undefined): Direction | undefined =>
  (['directed', 'undirected', 'mutual'] as const).find((direction) => direction === type?.toLowerCase());

/** Reads GEXF 1.1 to 1.3. Nodes inside nodes are taken as ordinary ones. */
export function gexfListener(document: GraphDocument, sink: Sink): XmlListener {
  const ofNodes = new DeclaredAttributes(sink.file);
  const ofEdges = new DeclaredAttributes(sink.file);
  const openItems: Item[] = [];
  let declaring = ofNodes;
  let declaredId = '';
  // The format's own default.
  let direction: Direction = 'undirected';

  function openGraph(tag: Record<string, string>): void {
    direction = directionOf(tag.defaultedgetype) ?? direction;
    if (tag.timezone) document.setZone(tag.timezone);
  }

  function openItem(tag: Record<string, string>, declared: DeclaredAttributes, own: string[]): void {
    const values = declared.defaults();
    for (const name of own) if (name in tag) values.set(name, tag[name]);
    openItems.push({ tag, declared, values, times: timesIn(tag) });
  }

  function setValue(tag: Record<string, string>): void {
    const item = openItems.at(-1);
    const id = tag.for ?? tag.id;
    if (!item || id === undefined || tag.value === undefined) return;
    const name = item.declared.nameOf(id) ?? id;
    // A weight that changes over time has a value for each period, and those add up.
    const isPeriod = name.toLowerCase() === 'weight' && ('start' in tag || 'timestamp' in tag);
    if (isPeriod) item.tag.periodWeights = String(Number(item.tag.periodWeights ?? 0) + Number(tag.value));
    if (isPeriod) item.times.push(...timesIn(tag));
    item.values.set(name, isPeriod ? item.tag.periodWeights : tag.value);
  }

  return {
    open(name, tag) {
      if (name === 'attvalue') setValue(tag);
      else if (name === 'edge') openItem(tag, ofEdges, EDGE_TAG_ATTRIBUTES);
      else if (name === 'node') openItem(tag, ofNodes, ['label']);
      else if (name === 'spell' || name === 'slice') openItems.at(-1)?.times.push(...timesIn(tag));
      else if (name === 'graph') openGraph(tag);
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
      if (name === 'node') return document.node(tag.id, ofNodes.typed(values));
      setPeriod(item);
      document.edge({
        source: tag.source,
        target: tag.target,
        attributes: values,
        direction: directionOf(tag.type) ?? direction,
      });
    },
  };
}
