import type { Attribute } from '../../../networks/attribute';
import type { Network } from '../../../networks/network';
import { nodeIds } from '../../../networks/node-ids';
import type { ShownValue } from './values';
import { withValues } from './values';

export interface NetworkTable {
  columns: string[];
  rows: Iterable<Record<string, ShownValue>>;
}

const namesOf = (attributes: readonly Attribute[]): string[] => attributes.map(({ name }) => name);

export const edgeColumns = (attributes: readonly Attribute[]): string[] => [
  'source',
  'target',
  'weight',
  ...namesOf(attributes),
];

export function edgeTable(network: Network): NetworkTable {
  const { sources, targets, weights, edgeAttributes } = network;
  const ids = nodeIds(network);
  function* rows(): Generator<Record<string, ShownValue>> {
    for (let edge = 0; edge < network.size; edge++) {
      const row = { source: ids[sources[edge]], target: ids[targets[edge]], weight: weights[edge] };
      yield withValues(row, edgeAttributes, edge);
    }
  }
  return { columns: edgeColumns(edgeAttributes), rows: rows() };
}

export function nodeTable(network: Network): NetworkTable {
  const { labels, nodeAttributes } = network;
  function* rows(): Generator<Record<string, ShownValue>> {
    for (const [node, id] of nodeIds(network).entries()) {
      yield withValues({ id, label: labels[node] }, nodeAttributes, node);
    }
  }
  return { columns: ['id', 'label', ...namesOf(nodeAttributes)], rows: rows() };
}
