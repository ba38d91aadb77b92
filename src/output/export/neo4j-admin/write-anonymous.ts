import type { Label } from '../../../../graph-schema/nodes';
import type { RelationshipType } from '../../../../graph-schema/relationships';
import type { AttributeValue } from '../../../model/edge-list';
import type { Attribute } from '../../../networks/attribute';
import type { Network } from '../../../networks/network';
import type { ExportRow } from '../write-network';
import { fillFolder } from './csv-folder';
import { GraphFiles } from './graph-files';

const propertiesAt = (attributes: readonly Attribute[], place: number): Record<string, AttributeValue> =>
  Object.fromEntries(attributes.map((attribute) => [attribute.name, attribute.at(place)]));

/** The anonymized property graph alone. What a store keeps beside it, such as who held each handle, would undo that. */
export function writeAnonymousFolder(network: Network, folder: string): Promise<ExportRow> {
  return fillFolder(folder, async (draft) => {
    const files = new GraphFiles(draft);
    const { keys, labels, sources, targets } = network;
    keys.forEach((key, node) => {
      const properties = {
        ...propertiesAt(network.nodeAttributes, node),
        id: network.identityOf(node),
        label: labels[node],
      };
      files.node(network.kindOf(node) as Label, key, properties);
    });
    sources.forEach((source, edge) => {
      const properties = propertiesAt(network.edgeAttributes, edge);
      files.relate(keys[source], properties.relationship as RelationshipType, keys[targets[edge]], properties);
    });
    return { file: folder, format: 'neo4j', ...files.finish() };
  });
}
