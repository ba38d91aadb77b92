import Graph from 'graphology';
import type { Network } from '../../networks/network';
import { serialized } from './formats/graphology';

/** A network as a Graphology graph, with the attributes that its exports have. */
export const toGraphology = (network: Network): Graph => Graph.from(serialized(network));
