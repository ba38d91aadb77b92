import type { Dialect } from '../../delimited';
import { delimited } from '../../delimited';
import type { AttributedGraph, AttributedNode, Attributes } from '../attributed-graph';
import { shownAttributes } from '../attributed-graph';

function table(dialect: Dialect, types: AttributedGraph['nodeAttributes'], items: Attributes[]): Generator<string> {
  function* rows(): Generator<Attributes> {
    for (const item of items) yield shownAttributes(item, types);
  }
  return delimited(dialect, Object.keys(types), rows());
}

export const edgeTable = (dialect: Dialect, graph: AttributedGraph): Generator<string> =>
  table(dialect, { source: 'string', target: 'string', weight: 'integer', ...graph.edgeAttributes }, graph.edges);

export const nodeTable = (dialect: Dialect, graph: AttributedGraph, nodes: AttributedNode[]): Generator<string> =>
  table(dialect, { id: 'string', label: 'string', ...graph.nodeAttributes }, nodes);
