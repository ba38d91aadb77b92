// An edge list as CSV or TSV. It has millions of cells, and most are small counts or the same few names, so each is
// copied straight into bytes. Making an object and a string of every row takes several times as long.
import type { TextColumn } from '../../../model/text/byte-block';
import { ByteBlock } from '../../../model/text/byte-block';
import type { Attribute } from '../../../networks/attribute';
import type { Network } from '../../../networks/network';
import { nodeIds } from '../../../networks/node-ids';
import type { Dialect } from '../../delimited';
import { cellsOf } from '../../delimited';
import { edgeTable } from './tables';

const BLOCK_BYTES = 1 << 20;
const ZERO = '0'.charCodeAt(0);
const LINE_END = '\n'.charCodeAt(0);

/** The nodes' names as cells, end to end, since a string for each would lie anywhere in memory. */
function nameCells(network: Network, cell: (value: unknown) => string): TextColumn {
  const block = new ByteBlock();
  const starts = new Int32Array(network.order + 1);
  nodeIds(network).forEach((name, node) => {
    block.text(cell(name));
    starts[node + 1] = block.length;
  });
  return { bytes: block.take(), starts };
}

export function* edgeLines(network: Network, dialect: Dialect): Generator<Uint8Array> {
  const { sources, targets, weights, edgeAttributes } = network;
  const { delimiter, cell } = cellsOf(dialect);
  const between = delimiter.charCodeAt(0);
  const names = nameCells(network, cell);
  const block = new ByteBlock();

  const writeNumber = (number: number): void => {
    const isDigit = Number.isInteger(number) && number >= 0 && number <= 9;
    if (isDigit) block.byte(ZERO + number);
    else block.text(String(number));
  };
  const writeAttribute = (attribute: Attribute, edge: number): void => {
    const value = attribute.at(edge);
    if (value === null) return;
    if (typeof value !== 'number') return block.text(cell(value));
    if (attribute.type === 'time') block.time(value);
    else writeNumber(value);
  };

  block.text(`${edgeTable(network).columns.map(cell).join(delimiter)}\n`);
  for (let edge = 0; edge < network.size; edge++) {
    block.item(names, sources[edge]);
    block.byte(between);
    block.item(names, targets[edge]);
    block.byte(between);
    writeNumber(weights[edge]);
    for (const attribute of edgeAttributes) {
      block.byte(between);
      writeAttribute(attribute, edge);
    }
    block.byte(LINE_END);
    if (block.length >= BLOCK_BYTES) yield block.take();
  }
  yield block.take();
}
