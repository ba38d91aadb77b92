import Graph from 'graphology';
import type { AttributedGraph } from './attributed-graph';
import { serialized } from './formats/graphology';

/** A network as a Graphology graph, with the attributes that its exports have. */
export const toGraphology = async (graph: AttributedGraph): Promise<Graph> =>
  Graph.from(serialized(graph, await graph.nodes()));
