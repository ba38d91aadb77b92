import type { Network } from '../network';
import type { Metric } from './metric';

export interface Degrees {
  /** Distinct users who link to this one. */
  inDegree: number;
  /** Distinct users that this one links to. */
  outDegree: number;
  /** Links, repeats included. */
  received: number;
  sent: number;
}

/** For each node, how many arcs have it at one end, or what they weigh. */
function totalAt(network: Network, end: 'sources' | 'targets', isWeighted: boolean): { values: Float64Array } {
  const { [end]: nodes, weights } = network.arcs;
  const values = new Float64Array(network.order);
  for (let arc = 0; arc < nodes.length; arc++) values[nodes[arc]] += isWeighted ? weights[arc] : 1;
  return { values };
}

export const inDegree = {
  title: 'Accounts in',
  definition: 'How many accounts link to it.',
  meaning: 'are mentioned by more accounts',
  type: 'integer',
  measure: (network: Network) => totalAt(network, 'targets', false),
} satisfies Metric;

export const outDegree = {
  title: 'Accounts out',
  definition: 'How many accounts it links to.',
  meaning: 'mention more accounts',
  type: 'integer',
  measure: (network: Network) => totalAt(network, 'sources', false),
} satisfies Metric;

export const received = {
  title: 'Mentions in',
  definition: 'The links to it, repeats included.',
  meaning: 'are mentioned more often',
  type: 'links',
  measure: (network: Network) => totalAt(network, 'targets', true),
} satisfies Metric;

export const sent = {
  title: 'Mentions out',
  definition: 'The links from it, repeats included.',
  meaning: 'mention others more often',
  type: 'links',
  measure: (network: Network) => totalAt(network, 'sources', true),
} satisfies Metric;

/** Looks up the four counts of a node. */
export function degreesIn(network: Network): (node: number) => Degrees {
  const inDegrees = inDegree.measure(network).values;
  const outDegrees = outDegree.measure(network).values;
  const linksIn = received.measure(network).values;
  const linksOut = sent.measure(network).values;
  return (node) => ({
    inDegree: inDegrees[node],
    outDegree: outDegrees[node],
    received: linksIn[node],
    sent: linksOut[node],
  });
}
