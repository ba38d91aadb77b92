import { LINK_KINDS } from '../../../graph-schema/link-kinds';
import { doubled } from '../../analysis/arrays/key-table';
import type { AttributeValue, EdgeList } from '../../model/edge-list';
import { TweetgraphError } from '../../model/errors';
import { grouped } from '../../model/text/wording';
import { LIMITS } from '../limits';

export const MENTION = LINK_KINDS.indexOf('mention');
const FIRST_CAPACITY = 1024;

export interface Edge {
  source: number;
  target: number;
  weight: number;
  /** A place in `LINK_KINDS`. */
  kind?: number;
  first?: number;
  last?: number;
}

/** Gathers nodes and edges into an `EdgeList`, within the limits. */
export class EdgeListBuilder {
  readonly keys: string[] = [];
  readonly labels: string[] = [];
  size = 0;
  private readonly nodesByKey = new Map<string, number>();
  private readonly attributes = new Map<string, AttributeValue[]>();
  private sources = new Int32Array(FIRST_CAPACITY);
  private targets = new Int32Array(FIRST_CAPACITY);
  private weights = new Float64Array(FIRST_CAPACITY);
  private kinds?: Uint8Array;
  private times?: EdgeList['times'];

  constructor(private readonly name: string) {}

  /** The number of the node with a key, which is added if it is new. */
  node(key: string, label: string): number {
    const known = this.nodesByKey.get(key);
    if (known !== undefined) return known;
    this.checkLimit(this.keys.length + 1, LIMITS.networkNodes, 'nodes');
    this.nodesByKey.set(key, this.keys.length);
    this.labels.push(label);
    return this.keys.push(key) - 1;
  }

  setAttribute(node: number, name: string, value: AttributeValue): void {
    const values = this.attributes.get(name) ?? [];
    this.attributes.set(name, values);
    this.checkLimit(this.attributes.size, LIMITS.nodeAttributes, 'attributes of nodes');
    this.checkAttributeValues();
    while (values.length < node) values.push(null);
    values[node] = value;
  }

  edge({ source, target, weight, kind, first, last }: Edge): void {
    this.checkLimit(this.size + 1, LIMITS.networkEdges, 'edges');
    if (this.size === this.sources.length) this.grow();
    const edge = this.size++;
    const capacity = this.sources.length;
    this.sources[edge] = source;
    this.targets[edge] = target;
    this.weights[edge] = weight;
    if (kind !== undefined) this.kinds ??= new Uint8Array(capacity).fill(MENTION);
    if (this.kinds) this.kinds[edge] = kind ?? MENTION;
    const time = first ?? last;
    if (time !== undefined) {
      this.times ??= { first: new Float64Array(capacity).fill(NaN), last: new Float64Array(capacity).fill(NaN) };
    }
    if (this.times) {
      this.times.first[edge] = time ?? NaN;
      this.times.last[edge] = last ?? time ?? NaN;
    }
  }

  edgeAt(edge: number): Edge {
    const { sources, targets, weights, kinds, times } = this;
    return edgeOf({ sources, targets, weights, kinds, times }, edge);
  }

  finish(isUndirected: boolean): EdgeList {
    const { name, keys, labels, attributes, size, times } = this;
    this.checkAttributeValues();
    for (const values of attributes.values()) {
      while (values.length < keys.length) values.push(null);
    }
    return {
      name,
      keys,
      labels,
      attributes,
      sources: this.sources.subarray(0, size),
      targets: this.targets.subarray(0, size),
      weights: this.weights.subarray(0, size),
      kinds: this.kinds?.subarray(0, size),
      times: times && { first: times.first.subarray(0, size), last: times.last.subarray(0, size) },
      isUndirected,
    };
  }

  private grow(): void {
    this.sources = doubled(this.sources);
    this.targets = doubled(this.targets);
    this.weights = doubled(this.weights);
    this.kinds &&= doubled(this.kinds);
    this.times &&= { first: doubled(this.times.first), last: doubled(this.times.last) };
  }

  private checkAttributeValues(): void {
    this.checkLimit(this.attributes.size * this.keys.length, LIMITS.nodeAttributeValues, 'values of attributes');
  }

  private checkLimit(count: number, limit: number, noun: string): void {
    if (count <= limit) return;
    throw new TweetgraphError(
      `${this.name} has more than ${grouped(limit)} ${noun}, the limit for a network file. Give a part of it.`,
    );
  }
}

export function edgeOf(
  list: Pick<EdgeList, 'sources' | 'targets' | 'weights' | 'kinds' | 'times'>,
  edge: number,
): Edge {
  return {
    source: list.sources[edge],
    target: list.targets[edge],
    weight: list.weights[edge],
    kind: list.kinds?.[edge],
    first: list.times?.first[edge],
    last: list.times?.last[edge],
  };
}

export const reversed = (edge: Edge): Edge => ({ ...edge, source: edge.target, target: edge.source });
