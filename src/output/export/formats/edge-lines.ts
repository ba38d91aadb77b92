// An edge list as CSV or TSV. It has millions of cells, and most are small counts or the same few names, so each is
// copied straight into bytes. Making an object and a string of every row takes several times as long.
import { iso } from '../../../model/time/iso';
import type { Attribute } from '../../../networks/attribute';
import type { Network } from '../../../networks/network';
import { nodeIds } from '../../../networks/node-ids';
import type { Dialect } from '../../delimited';
import { cellsOf } from '../../delimited';
import { edgeTable } from './tables';

const BLOCK_BYTES = 1 << 20;
const MOST_BYTES_PER_UNIT = 3;
const ZERO = '0'.charCodeAt(0);
const LINE_END = '\n'.charCodeAt(0);
const BEYOND_ASCII = 128;

class ByteBlock {
  length = 0;
  private bytes = Buffer.allocUnsafe(2 * BLOCK_BYTES);

  byte(code: number): void {
    this.makeRoom(1);
    this.bytes[this.length++] = code;
  }

  text(text: string): void {
    this.makeRoom(MOST_BYTES_PER_UNIT * text.length);
    const { bytes, length } = this;
    for (let at = 0; at < text.length; at++) {
      const code = text.charCodeAt(at);
      if (code >= BEYOND_ASCII) {
        this.length += bytes.write(text, length);
        return;
      }
      bytes[length + at] = code;
    }
    this.length += text.length;
  }

  take(): Buffer {
    const full = Buffer.from(this.bytes.subarray(0, this.length));
    this.length = 0;
    return full;
  }

  private makeRoom(count: number): void {
    if (this.length + count > this.bytes.length) this.bytes = Buffer.concat([this.bytes], 2 * (this.length + count));
  }
}

export function* edgeLines(network: Network, dialect: Dialect): Generator<Uint8Array> {
  const { sources, targets, weights, edgeAttributes } = network;
  const { delimiter, cell } = cellsOf(dialect);
  const between = delimiter.charCodeAt(0);
  const names = nodeIds(network).map(cell);
  const block = new ByteBlock();
  // An edge of one link has the same first and last time.
  const latest = { time: NaN, text: '' };

  const writeNumber = (number: number): void => {
    const isDigit = Number.isInteger(number) && number >= 0 && number <= 9;
    if (isDigit) block.byte(ZERO + number);
    else block.text(String(number));
  };
  const writeAttribute = (attribute: Attribute, edge: number): void => {
    const value = attribute.at(edge);
    if (value === null) return;
    if (typeof value !== 'number') return block.text(cell(value));
    if (attribute.type !== 'time') return writeNumber(value);
    if (value !== latest.time) latest.text = iso(value);
    latest.time = value;
    block.text(latest.text);
  };

  block.text(`${edgeTable(network).columns.map(cell).join(delimiter)}\n`);
  for (let edge = 0; edge < network.size; edge++) {
    block.text(names[sources[edge]]);
    block.byte(between);
    block.text(names[targets[edge]]);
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
