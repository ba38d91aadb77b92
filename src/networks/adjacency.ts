/** Edges as three columns. The ends are numbers of nodes. */
export interface EdgeColumns {
  sources: Int32Array;
  targets: Int32Array;
  weights: Float64Array;
}

/** Node `n` has the entries from `starts[n]` up to `starts[n + 1]`. */
export interface Adjacency {
  starts: Int32Array;
  neighbours: Int32Array;
  edges: Int32Array;
}

/** Each node's edges, outgoing or in both directions. Loops are left out. */
export function adjacencyOf(order: number, { sources, targets }: EdgeColumns, direction: 'out' | 'both'): Adjacency {
  const forwards = { from: sources, to: targets };
  const backwards = { from: targets, to: sources };
  const ways = direction === 'out' ? [forwards] : [forwards, backwards];
  const starts = new Int32Array(order + 1);
  for (const { from, to } of ways) {
    for (let edge = 0; edge < from.length; edge++) if (from[edge] !== to[edge]) starts[from[edge] + 1]++;
  }
  for (let node = 0; node < order; node++) starts[node + 1] += starts[node];

  const nextEntry = starts.slice();
  const neighbours = new Int32Array(starts[order]);
  const edges = new Int32Array(starts[order]);
  for (const { from, to } of ways) {
    for (let edge = 0; edge < from.length; edge++) {
      if (from[edge] === to[edge]) continue;
      const entry = nextEntry[from[edge]]++;
      neighbours[entry] = to[edge];
      edges[entry] = edge;
    }
  }
  return { starts, neighbours, edges };
}

/** Each edge in both directions, and a loop once. */
export function inBothDirections({ sources, targets, weights }: EdgeColumns): EdgeColumns {
  const isNoLoop = (_value: number, edge: number): boolean => sources[edge] !== targets[edge];
  return {
    sources: Int32Array.from([...sources, ...targets.filter(isNoLoop)]),
    targets: Int32Array.from([...targets, ...sources.filter(isNoLoop)]),
    weights: Float64Array.from([...weights, ...weights.filter(isNoLoop)]),
  };
}
