import type { Label } from '../../../../graph-schema/nodes';
import type { RelationshipType } from '../../../../graph-schema/relationships';
import { attributeProperties } from '../../../engines/neo4j/attribute-properties';
import type { AttributeValue } from '../../../model/edge-list';
import type { Attribute } from '../../../networks/attribute';
import type { AttributeColumn } from '../../../scope/attribute-columns';
import type { Network } from '../../../networks/network';
import type { ExportRow } from '../write-network';
import { fillFolder } from './csv-folder';
import { GraphFiles } from './graph-files';

const propertiesAt = (attributes: readonly Attribute[], place: number): Record<string, AttributeValue> =>
  Object.fromEntries(attributes.map((attribute) => [attribute.name, attribute.at(place)]));

/** The anonymized property graph alone. What a store keeps beside it, such as who held each handle, would undo that. */
export function writeAnonymousFolder(
  network: Network,
  folder: string,
  named: readonly AttributeColumn[],
): Promise<ExportRow> {
  return fillFolder(folder, async (draft) => {
    const files = new GraphFiles(draft, named);
    const { keys, labels, sources, targets } = network;
    keys.forEach((key, node) => {
      const shown = propertiesAt(network.nodeAttributes, node);
      const filled = named.filter(({ column }) => shown[column] !== null);
      const properties = {
        ...shown,
        ...attributeProperties(filled.map(({ name, column }) => ({ name, value: String(shown[column]) }))),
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
