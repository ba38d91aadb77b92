export interface Edge {
  source: string;
  target: string;
  weight: number;
}

/** An edge list with its nodes numbered, which is what the algorithms walk. */
export class IndexedNetwork {
  readonly names: string[] = [];
  readonly sources: Int32Array;
  readonly targets: Int32Array;
  readonly weights: Float64Array;
  private readonly numbers = new Map<string, number>();

  constructor(edges: readonly Edge[]) {
    this.sources = new Int32Array(edges.length);
    this.targets = new Int32Array(edges.length);
    this.weights = new Float64Array(edges.length);
    edges.forEach(({ source, target, weight }, i) => {
      this.sources[i] = this.add(source);
      this.targets[i] = this.add(target);
      this.weights[i] = weight;
    });
  }

  get order(): number {
    return this.names.length;
  }

  get size(): number {
    return this.sources.length;
  }

  numberOf(name: string): number | undefined {
    return this.numbers.get(name);
  }

  /** Each node's edges, outgoing or in both directions. Loops are left out. */
  adjacency(direction: 'out' | 'both'): Adjacency {
    const starts = new Int32Array(this.order + 1);
    const forEachEnd = (visit: (node: number, neighbour: number, edge: number) => void): void =>
      this.sources.forEach((source, edge) => {
        const target = this.targets[edge];
        if (source === target) return;
        visit(source, target, edge);
        if (direction === 'both') visit(target, source, edge);
      });
    forEachEnd((node) => starts[node + 1]++);
    for (let node = 0; node < this.order; node++) starts[node + 1] += starts[node];
    const next = starts.slice();
    const neighbours = new Int32Array(starts[this.order]);
    const edges = new Int32Array(neighbours.length);
    forEachEnd((node, neighbour, edge) => {
      neighbours[next[node]] = neighbour;
      edges[next[node]++] = edge;
    });
    return { starts, neighbours, edges };
  }

  private add(name: string): number {
    let number = this.numbers.get(name);
    if (number === undefined) this.numbers.set(name, (number = this.names.push(name) - 1));
    return number;
  }
}

/** Node `n` has the entries from `starts[n]` up to `starts[n + 1]`. */
export interface Adjacency {
  starts: Int32Array;
  neighbours: Int32Array;
  edges: Int32Array;
}
