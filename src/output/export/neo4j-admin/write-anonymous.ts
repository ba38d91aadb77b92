import type { Label } from '../../../../graph-schema/nodes';
import { identityOf } from '../../../../graph-schema/nodes';
import type { RelationshipType } from '../../../../graph-schema/relationships';
import type { AttributedGraph } from '../attributed-graph';
import type { ExportRow } from '../write-network';
import { fillFolder } from './csv-folder';
import { GraphFiles } from './graph-files';

/** The anonymized property graph alone. What a store keeps beside it, such as who held each handle, would undo that. */
export function writeAnonymousFolder(graph: AttributedGraph, folder: string): Promise<ExportRow> {
  return fillFolder(folder, async (draft) => {
    const files = new GraphFiles(draft);
    for (const node of await graph.nodes())
      files.node(node.kind as Label, node.id, { ...node, id: identityOf(node.id) });
    for (const edge of graph.edges) files.relate(edge.source, edge.relationship as RelationshipType, edge.target, edge);
    return { file: folder, format: 'neo4j', ...files.finish() };
  });
}
