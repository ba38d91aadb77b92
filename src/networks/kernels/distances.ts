// A breadth-first search from each source, which costs one pass over the edges.
import type { Adjacency } from '../adjacency';

/** For each node, sums over the sources from which a path leads to it. */
export interface DistanceSums {
  sources: Float64Array;
  steps: Float64Array;
  inverseSteps: Float64Array;
}

export function distanceSums({ starts, neighbours }: Adjacency, sources: Int32Array): DistanceSums {
  const order = starts.length - 1;
  const sums = {
    sources: new Float64Array(order),
    steps: new Float64Array(order),
    inverseSteps: new Float64Array(order),
  };
  const distance = new Int32Array(order).fill(-1);
  const queue = new Int32Array(order);
  for (const source of sources) {
    let reached = 1;
    queue[0] = source;
    distance[source] = 0;
    for (let head = 0; head < reached; head++) {
      const node = queue[head];
      const steps = distance[node] + 1;
      for (let i = starts[node]; i < starts[node + 1]; i++) {
        const next = neighbours[i];
        if (distance[next] >= 0) continue;
        distance[next] = steps;
        queue[reached++] = next;
        sums.sources[next]++;
        sums.steps[next] += steps;
        sums.inverseSteps[next] += 1 / steps;
      }
    }
    for (let head = 0; head < reached; head++) distance[queue[head]] = -1;
  }
  return sums;
}
