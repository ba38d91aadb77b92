import type { Several } from '../../model/options';
import { components } from '../components';
import type { Network } from '../network';
import { disparityBackbone } from './disparity';
import { strongestNodes } from './strongest-nodes';

/** They apply in the order in which they stand here. Nodes are measured after `ignore` alone. */
export interface NetworkFilters {
  /** Users or hashtags to leave out, such as the one that was searched for. */
  ignore?: Several;
  /** Keep the edges that the disparity filter finds significant at this level, such as 0.05. */
  backbone?: number;
  /** Keep edges of at least this weight. */
  minWeight?: number;
  /** Keep at most this many nodes: those whose edges weigh most. */
  top?: number;
  /** Keep connected components of at least this many nodes. */
  minComponent?: number;
}

function heavyEdges(network: Network, minWeight: number): Network {
  return network.filterEdges((edge) => network.weights[edge] >= minWeight);
}

function largeComponents(network: Network, minComponent: number): Network {
  const { sizeAt } = components(network);
  return network.filterNodes((node) => sizeAt[node] >= minComponent);
}

/** Applies every filter but `ignore`. */
export function thin(whole: Network, { backbone, minWeight, top, minComponent }: NetworkFilters): Network {
  let network = whole;
  if (backbone !== undefined) network = disparityBackbone(network, backbone);
  if (minWeight !== undefined) network = heavyEdges(network, minWeight);
  if (top !== undefined) network = strongestNodes(network, top);
  if (minComponent !== undefined) network = largeComponents(network, minComponent);
  return network;
}

export const isThinned = ({ backbone, minWeight, top, minComponent }: NetworkFilters): boolean =>
  (backbone ?? minWeight ?? top ?? minComponent) !== undefined;
