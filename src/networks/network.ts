// The viewer imports this file, so it must not import Node's modules.
import type { Label } from '../../graph-schema/nodes';
import { identityOf } from '../../graph-schema/nodes';
import type { Adjacency, EdgeColumns } from './adjacency';
import { adjacencyOf, inBothDirections } from './adjacency';
import type { Attribute } from './attribute';
import { selected } from './attribute';

export type NodeKind = Label | 'Domain';

/** A node's key in a network of several kinds, as in `team:Arsenal`. */
export const keyOfKind = (kind: NodeKind, identity: string): string => `${kind.toLowerCase()}:${identity}`;

/** An edge as an answer shows it: its ends are labels. */
export interface Edge {
  source: string;
  target: string;
  weight: number;
}

/** What a network is made from. The ends of the edges are places in `keys`. */
export interface NetworkParts {
  isDirected: boolean;
  /** Two nodes may be joined by several edges. */
  isMulti?: boolean;
  /** Nodes with no edge belong to the network too. */
  keepsIsolates?: boolean;
  /** What every node is. In a network without it, each key begins with a kind and the attribute `kind` tells. */
  nodeKind?: NodeKind;
  /** Files call the nodes by their keys, as in `team:Arsenal`, and not by their labels. */
  isNamedByKey?: boolean;
  /** What tells nodes apart. */
  keys: readonly string[];
  /** What is shown. Two nodes may have the same label. */
  labels: readonly string[];
  sources: ArrayLike<number>;
  targets: ArrayLike<number>;
  weights: ArrayLike<number>;
  nodeAttributes?: readonly Attribute[];
  edgeAttributes?: readonly Attribute[];
}

/** The numbers below `count` that pass a test. */
export function placesWhere(count: number, isKept: (place: number) => boolean): Int32Array {
  const places = new Int32Array(count);
  let kept = 0;
  for (let place = 0; place < count; place++) if (isKept(place)) places[kept++] = place;
  return places.subarray(0, kept);
}

/**
 * The one form of a network, whatever it was made from and wherever it goes. It never changes: a filter gives another.
 * Nodes are numbered as they first appear in the edges, and any isolates come last.
 */
export class Network implements NetworkParts, EdgeColumns {
  readonly isDirected: boolean;
  readonly isMulti: boolean;
  readonly keepsIsolates: boolean;
  readonly nodeKind?: NodeKind;
  readonly isNamedByKey: boolean;
  readonly keys: readonly string[];
  readonly labels: readonly string[];
  readonly sources: Int32Array;
  readonly targets: Int32Array;
  readonly weights: Float64Array;
  readonly nodeAttributes: readonly Attribute[];
  readonly edgeAttributes: readonly Attribute[];
  readonly #results = new Map<string, unknown>();

  /** `isAllowed` says which of the nodes with no edge may stay as isolates. */
  constructor(parts: NetworkParts, isAllowed: (node: number) => boolean = () => true) {
    this.isDirected = parts.isDirected;
    this.isMulti = parts.isMulti ?? false;
    this.keepsIsolates = parts.keepsIsolates ?? false;
    this.nodeKind = parts.nodeKind;
    this.isNamedByKey = parts.isNamedByKey ?? false;

    const places: number[] = [];
    const numbers = new Int32Array(parts.keys.length).fill(-1);
    const numberOf = (place: number): number => {
      if (numbers[place] < 0) {
        numbers[place] = places.length;
        places.push(place);
      }
      return numbers[place];
    };
    this.weights = new Float64Array(parts.weights);
    this.sources = new Int32Array(this.weights.length);
    this.targets = new Int32Array(this.weights.length);
    for (let edge = 0; edge < this.weights.length; edge++) {
      this.sources[edge] = numberOf(parts.sources[edge]);
      this.targets[edge] = numberOf(parts.targets[edge]);
    }
    if (this.keepsIsolates) placesWhere(parts.keys.length, isAllowed).forEach((place) => numberOf(place));

    this.keys = places.map((place) => parts.keys[place]);
    this.labels = places.map((place) => parts.labels[place]);
    this.nodeAttributes = selected(parts.nodeAttributes ?? [], places);
    this.edgeAttributes = parts.edgeAttributes ?? [];
  }

  /** The number of nodes. */
  get order(): number {
    return this.keys.length;
  }

  /** The number of edges. */
  get size(): number {
    return this.weights.length;
  }

  /** The edges as a directed measure sees them: one with no direction runs both ways. */
  get arcs(): EdgeColumns {
    return this.isDirected ? this : this.remembered('arcs', () => inBothDirections(this));
  }

  /** Each node's edges. In a network with no direction, all of them lead out. */
  adjacency(wanted: 'out' | 'both'): Adjacency {
    const direction = this.isDirected ? wanted : 'both';
    return this.remembered(`adjacency ${direction}`, () => adjacencyOf(this.order, this, direction));
  }

  numberOf(key: string): number | undefined {
    return this.remembered('numbers', () => new Map(this.keys.map((own, node) => [own, node]))).get(key);
  }

  kindOf(node: number): NodeKind {
    return this.nodeKind ?? (this.nodeAttribute('kind')?.at(node) as NodeKind);
  }

  nodesOfKind(kind: NodeKind): number[] {
    return [...placesWhere(this.order, (node) => this.kindOf(node) === kind)];
  }

  /** A node's key within its kind: the key of a user, the name of a hashtag. */
  identityOf(node: number): string {
    return this.nodeKind ? this.keys[node] : identityOf(this.keys[node]);
  }

  nodeAttribute(name: string): Attribute | undefined {
    return this.nodeAttributes.find((attribute) => attribute.name === name);
  }

  edgeAttribute(name: string): Attribute | undefined {
    return this.edgeAttributes.find((attribute) => attribute.name === name);
  }

  edge(number: number): Edge {
    const source = this.labels[this.sources[number]];
    const target = this.labels[this.targets[number]];
    return { source, target, weight: this.weights[number] };
  }

  /** The same network with some of its parts replaced. */
  with(changes: Partial<NetworkParts>, isAllowed?: (node: number) => boolean): Network {
    return new Network({ ...(this as NetworkParts), ...changes }, isAllowed);
  }

  /** The network of these edges, in this order. */
  selectEdges(edges: Int32Array, isAllowed?: (node: number) => boolean): Network {
    const sources = edges.map((edge) => this.sources[edge]);
    const targets = edges.map((edge) => this.targets[edge]);
    const weights = new Float64Array(edges).map((edge) => this.weights[edge]);
    return this.with({ sources, targets, weights, edgeAttributes: selected(this.edgeAttributes, edges) }, isAllowed);
  }

  filterEdges(isKept: (edge: number) => boolean): Network {
    const edges = placesWhere(this.size, isKept);
    return edges.length === this.size ? this : this.selectEdges(edges);
  }

  filterNodes(isKept: (node: number) => boolean): Network {
    const edges = placesWhere(this.size, (edge) => isKept(this.sources[edge]) && isKept(this.targets[edge]));
    return this.selectEdges(edges, isKept);
  }

  /** Works a result out once, however many metrics need it. */
  remembered<Result>(name: string, workOut: () => Result): Result {
    if (!this.#results.has(name)) this.#results.set(name, workOut());
    return this.#results.get(name) as Result;
  }
}
