// Brandes, "A faster algorithm for betweenness centrality" (2001); sampled as in Brandes and Pich, "Centrality
// estimation in large networks" (2007). graphology-metrics cannot sample, and resets every node for every source.
import type { IndexedNetwork } from './network';
import { seededRandom } from './random';

const DEFAULTS = {
  /** Exact while sources × edges, the most that the walks can cost, stays within this. */
  exactWork: 2e9,
  samples: 1000,
};

export interface Betweenness {
  scores: Float64Array;
  /** Set when the scores are estimated from some of the nodes that paths can start at. */
  sample?: { size: number; of: number };
}

function drawn(nodes: number[], count: number): number[] {
  const random = seededRandom();
  for (let i = 0; i < count; i++) {
    const pick = i + Math.floor(random() * (nodes.length - i));
    const picked = nodes[pick];
    nodes[pick] = nodes[i];
    nodes[i] = picked;
  }
  return nodes.slice(0, count);
}

/** The share of shortest directed paths that pass through each node. Weights are ignored: a heavy edge is not a long one. */
export function betweenness(network: IndexedNetwork, { exactWork, samples } = DEFAULTS): Betweenness {
  const { order, size } = network;
  const { starts, neighbours } = network.adjacency('out');
  const candidates = [...network.names.keys()].filter((node) => starts[node + 1] > starts[node]);
  const isExact = candidates.length * size <= exactWork || candidates.length <= samples;
  const sources = isExact ? candidates : drawn(candidates, samples);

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

  const scale = order > 2 && sources.length > 0 ? candidates.length / sources.length / ((order - 1) * (order - 2)) : 0;
  return {
    scores: scores.map((score) => score * scale),
    sample: isExact ? undefined : { size: samples, of: candidates.length },
  };
}
