export interface Edge {
  source: string;
  target: string;
  weight: number;
}

/** Edges whose ends are places in `names`. */
export interface NumberedEdges {
  names: readonly string[];
  sources: ArrayLike<number>;
  targets: ArrayLike<number>;
  weights: ArrayLike<number>;
}

/** Node `n` has the entries from `starts[n]` up to `starts[n + 1]`. */
export interface Adjacency {
  starts: Int32Array;
  neighbours: Int32Array;
  edges: Int32Array;
}

/** Beyond this, building a Graphology graph takes longer than measuring it, and the typed-array kernels take over. */
const MOST_EDGES_FOR_GRAPHOLOGY = 10_000;

function numbered(edges: readonly Edge[]): NumberedEdges {
  const numbers = new Map<string, number>();
  const numberOf = (name: string): number => numbers.get(name) ?? numbers.set(name, numbers.size).size - 1;
  const sources = edges.map(({ source }) => numberOf(source));
  const targets = edges.map(({ target }) => numberOf(target));
  return { names: [...numbers.keys()], sources, targets, weights: edges.map(({ weight }) => weight) };
}

/** An edge list with its nodes numbered as they first appear in it, which is what the algorithms walk. */
export class IndexedNetwork {
  readonly names: string[] = [];
  readonly sources: Int32Array;
  readonly targets: Int32Array;
  readonly weights: Float64Array;
  private numbers?: Map<string, number>;

  constructor(edges: readonly Edge[] | NumberedEdges) {
    const { names, sources, targets, weights } = 'names' in edges ? edges : numbered(edges);
    const own = new Int32Array(names.length).fill(-1);
    const renumber = (node: number): number => {
      if (own[node] < 0) own[node] = this.names.push(names[node]) - 1;
      return own[node];
    };
    this.weights = new Float64Array(weights);
    this.sources = new Int32Array(weights.length);
    this.targets = new Int32Array(weights.length);
    for (let edge = 0; edge < weights.length; edge++) {
      this.sources[edge] = renumber(sources[edge]);
      this.targets[edge] = renumber(targets[edge]);
    }
  }

  get order(): number {
    return this.names.length;
  }

  get size(): number {
    return this.sources.length;
  }

  get isLarge(): boolean {
    return this.size > MOST_EDGES_FOR_GRAPHOLOGY;
  }

  numberOf(name: string): number | undefined {
    this.numbers ??= new Map(this.names.map((own, node) => [own, node]));
    return this.numbers.get(name);
  }

  edge(number: number): Edge {
    return {
      source: this.names[this.sources[number]],
      target: this.names[this.targets[number]],
      weight: this.weights[number],
    };
  }

  /** The network of the edges that pass a test. */
  filter(isKept: (edge: number) => boolean): IndexedNetwork {
    const keep = (_value: number, edge: number): boolean => isKept(edge);
    const { names, sources, targets, weights } = this;
    return new IndexedNetwork({
      names,
      sources: sources.filter(keep),
      targets: targets.filter(keep),
      weights: weights.filter(keep),
    });
  }

  /** Each node's edges, outgoing or in both directions. Loops are left out. */
  adjacency(direction: 'out' | 'both'): Adjacency {
    const { order, size, sources, targets } = this;
    const ways =
      direction === 'out'
        ? [[sources, targets]]
        : [
            [sources, targets],
            [targets, sources],
          ];
    const starts = new Int32Array(order + 1);
    for (const [from, to] of ways)
      for (let edge = 0; edge < size; edge++) if (from[edge] !== to[edge]) starts[from[edge] + 1]++;
    for (let node = 0; node < order; node++) starts[node + 1] += starts[node];

    const next = starts.slice();
    const neighbours = new Int32Array(starts[order]);
    const edges = new Int32Array(starts[order]);
    for (const [from, to] of ways) {
      for (let edge = 0; edge < size; edge++) {
        if (from[edge] === to[edge]) continue;
        neighbours[next[from[edge]]] = to[edge];
        edges[next[from[edge]]++] = edge;
      }
    }
    return { starts, neighbours, edges };
  }
}
