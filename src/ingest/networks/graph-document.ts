import type { AttributeValue } from '../../model/edge-list';
import { bareHandle } from '../../model/text/fold';
import { zoneNamed } from '../../model/time/zone';
import { RecordFault } from '../faults';
import type { Sink } from '../sink';
import { EdgeAttributes } from './edge-attributes';
import { EdgeReader } from './edge-reader';
import { labelAmong } from './node-labels';

export interface DocumentEdge {
  source?: string;
  target?: string;
  attributes: Map<string, string>;
  direction: 'directed' | 'undirected' | 'mutual';
}

/** Takes the nodes and edges of GEXF, GraphML, GDF, GML or JSON, which list both and name their attributes. */
export class GraphDocument {
  private readonly edges: EdgeReader;
  private readonly attributes: EdgeAttributes;

  constructor(
    private readonly sink: Sink,
    format: string,
  ) {
    this.edges = new EdgeReader(sink, format);
    this.attributes = new EdgeAttributes(sink.options.columns);
  }

  /** Sets the zone of the edges' times that give none. */
  setZone(name: string): void {
    this.edges.times.statedZone = zoneNamed(name, `${this.sink.file}, line ${this.sink.line}: the timezone`);
  }

  node(id: string | undefined, attributes: Map<string, AttributeValue>): void {
    this.sink.guard(() => {
      if (id === undefined) throw new RecordFault('the node has no id');
      const node = this.edges.node(id, labelAmong(attributes, bareHandle(id)));
      for (const [name, value] of attributes) {
        if (name !== 'label') this.edges.builder.setAttribute(node, name, value);
      }
    });
  }

  edge({ source, target, attributes, direction }: DocumentEdge): void {
    this.sink.guard(() => {
      if (source === undefined) throw new RecordFault('the edge has no source');
      if (target === undefined) throw new RecordFault('the edge has no target');
      const values = this.attributes.valuesOf(attributes);
      values.isUndirected = direction === 'undirected';
      const from = this.edges.node(source);
      const to = this.edges.node(target);
      this.edges.edge(from, to, values);
      if (direction === 'mutual' && from !== to) this.edges.edge(to, from, values);
    });
  }

  end(isUndirected = false): void {
    this.edges.end(isUndirected);
  }
}
