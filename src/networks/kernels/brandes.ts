// Brandes, "A faster algorithm for betweenness centrality" (2001). Each source costs one pass over the edges.
// graphology-metrics cannot sample, and resets every node for every source.
import type { Adjacency } from '../adjacency';

/** For each node, the sum over the shortest paths from the sources of the share that pass through it. */
export function pathShares({ starts, neighbours }: Adjacency, sources: Int32Array): Float64Array {
  const order = starts.length - 1;
  const scores = new Float64Array(order);
  const distance = new Int32Array(order).fill(-1);
  const paths = new Float64Array(order);
  const dependency = new Float64Array(order);
  const queue = new Int32Array(order);
  for (const source of sources) {
    let reached = 1;
    queue[0] = source;
    distance[source] = 0;
    paths[source] = 1;
    for (let head = 0; head < reached; head++) {
      const node = queue[head];
      for (let i = starts[node]; i < starts[node + 1]; i++) {
        const next = neighbours[i];
        if (distance[next] < 0) {
          distance[next] = distance[node] + 1;
          paths[next] = 0;
          queue[reached++] = next;
        }
        if (distance[next] === distance[node] + 1) paths[next] += paths[node];
      }
    }
    for (let head = reached - 1; head > 0; head--) {
      const node = queue[head];
      let onward = 0;
      for (let i = starts[node]; i < starts[node + 1]; i++) {
        const next = neighbours[i];
        if (distance[next] === distance[node] + 1) onward += (1 + dependency[next]) / paths[next];
      }
      dependency[node] = paths[node] * onward;
      scores[node] += dependency[node];
    }
    for (let head = 0; head < reached; head++) distance[queue[head]] = -1;
  }
  return scores;
}
