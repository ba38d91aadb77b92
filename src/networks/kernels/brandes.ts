// Brandes, "A faster algorithm for betweenness centrality" (2001). Each source costs one pass over the edges.
// graphology-metrics cannot sample, and resets every node for every source.
import type { Adjacency } from '../adjacency';

export type OutEdges = Pick<Adjacency, 'starts' | 'neighbours'>;

/** For each node, the sum over the shortest paths from the sources of the share that pass through it. */
export function pathShares({ starts, neighbours }: OutEdges, sources: Int32Array): Float64Array {
  const order = starts.length - 1;
  const scores = new Float64Array(order);
  // The arrays from here on go by a node's place in the queue, which keeps the memory that a walk touches together.
  const queue = new Int32Array(order);
  const paths = new Float64Array(order);
  const onwardPerPath = new Float64Array(order);
  const firstSuccessor = new Int32Array(order + 1);
  const successors = new Int32Array(neighbours.length);
  const placeOf = new Int32Array(order).fill(-1);

  for (const source of sources) {
    queue[0] = source;
    placeOf[source] = 0;
    paths[0] = 1;
    let reached = 1;
    let successorCount = 0;
    let nextLevelStart = 1;
    for (let head = 0; head < reached; head++) {
      if (head === nextLevelStart) nextLevelStart = reached;
      firstSuccessor[head] = successorCount;
      const node = queue[head];
      for (let i = starts[node], end = starts[node + 1]; i < end; i++) {
        const next = neighbours[i];
        if (placeOf[next] < 0) {
          placeOf[next] = reached;
          queue[reached] = next;
          paths[reached] = 0;
          reached++;
        }
        const place = placeOf[next];
        if (place < nextLevelStart) continue;
        paths[place] += paths[head];
        successors[successorCount++] = place;
      }
    }
    firstSuccessor[reached] = successorCount;

    for (let head = reached - 1; head > 0; head--) {
      let onward = 0;
      for (let i = firstSuccessor[head]; i < firstSuccessor[head + 1]; i++) onward += onwardPerPath[successors[i]];
      const dependency = paths[head] * onward;
      onwardPerPath[head] = (1 + dependency) / paths[head];
      scores[queue[head]] += dependency;
      placeOf[queue[head]] = -1;
    }
    placeOf[source] = -1;
  }
  return scores;
}
