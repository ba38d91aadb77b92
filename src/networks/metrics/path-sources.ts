// Sampling as in Brandes and Pich, "Centrality estimation in large networks" (2007).
import { grouped } from '../../model/text/wording';
import type { Network } from '../network';
import { placesWhere } from '../network';
import type { MetricSettings } from './metric';

const DEFAULTS = { exactWork: 2e9, samples: 1000 };

export interface PathSources {
  nodes: Int32Array;
  /** How many nodes each source stands for. */
  scale: number;
  /** As in `Measurement`. */
  estimate?: string;
}

/** The nodes from which to walk shortest paths: all that have an edge out, or in a large network a seeded sample. */
export async function pathSources(network: Network, settings: MetricSettings): Promise<PathSources> {
  const { exactWork = DEFAULTS.exactWork } = settings;
  const { starts } = network.adjacency('out');
  const nodes = placesWhere(network.order, (node) => starts[node + 1] > starts[node]);
  if (nodes.length * network.size <= exactWork || nodes.length <= DEFAULTS.samples) return { nodes, scale: 1 };

  const random = (await import('../random')).seededRandom();
  for (let i = 0; i < DEFAULTS.samples; i++) {
    const place = i + Math.floor(random() * (nodes.length - i));
    const picked = nodes[place];
    nodes[place] = nodes[i];
    nodes[i] = picked;
  }
  const sample = `${grouped(DEFAULTS.samples)} of the ${grouped(nodes.length)} users who mention anyone`;
  return {
    nodes: nodes.subarray(0, DEFAULTS.samples),
    scale: nodes.length / DEFAULTS.samples,
    estimate: `sampled from ${sample}: the network is too large for the exact figure`,
  };
}
