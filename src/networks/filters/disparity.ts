// Serrano, Boguñá and Vespignani, "Extracting the multiscale backbone of complex weighted networks" (2009).
import { degreesIn } from '../metrics/degrees';
import type { Network } from '../network';

/** The chance that an edge would take this much of a node's strength, were that shared out at random. */
const chanceOf = (weight: number, strength: number, degree: number): number => (1 - weight / strength) ** (degree - 1);

/**
 * The edges that are significant at level `alpha`: among the edges out of their source, or among those into their
 * target. A node's only edge is never significant for that node.
 */
export function disparityBackbone(network: Network, alpha: number): Network {
  const { sources, targets, weights } = network;
  const degreesOf = degreesIn(network);
  return network.filterEdges((edge) => {
    const { sent, outDegree } = degreesOf(sources[edge]);
    const { received, inDegree } = degreesOf(targets[edge]);
    return chanceOf(weights[edge], sent, outDegree) < alpha || chanceOf(weights[edge], received, inDegree) < alpha;
  });
}
