// An edge list as CSV or TSV. It has millions of cells, and most are small counts or the same few names, so each is
// copied straight into bytes. Making an object and a string of every row takes several times as long.
import type { TextColumn } from '../../../model/text/byte-block';
import { ByteBlock } from '../../../model/text/byte-block';
import type { Attribute } from '../../../networks/attribute';
import type { EdgePage } from '../../../networks/definitions/definition';
import type { Dialect } from '../../delimited';
import { cellsOf } from '../../delimited';
import { edgeColumns } from './tables';

const BLOCK_BYTES = 1 << 20;
const LINE_END = '\n'.charCodeAt(0);

type Edges = Omit<EdgePage, 'labels'>;

export class EdgeLines {
  /** The edges written so far. */
  count = 0;
  private readonly block = new ByteBlock();
  private readonly cells: ReturnType<typeof cellsOf>;
  /** The nodes' names as cells, end to end, since a string for each would lie anywhere in memory. */
  private readonly names: TextColumn;

  constructor(ids: readonly string[], dialect: Dialect) {
    this.cells = cellsOf(dialect);
    const names = new ByteBlock();
    const starts = new Int32Array(ids.length + 1);
    ids.forEach((id, node) => {
      names.text(this.cells.cell(id));
      starts[node + 1] = names.length;
    });
    this.names = { bytes: names.take(), starts };
  }

  header({ edgeAttributes }: Edges): Uint8Array {
    const { cell, delimiter } = this.cells;
    return Buffer.from(`${edgeColumns(edgeAttributes).map(cell).join(delimiter)}\n`);
  }

  *of(edges: Edges): Generator<Uint8Array> {
    for (let edge = 0; edge < edges.weights.length; edge++) {
      this.writeEdge(edges, edge);
      if (this.block.length >= BLOCK_BYTES) yield this.block.take();
    }
    this.count += edges.weights.length;
    yield this.block.take();
  }

  private writeEdge({ sources, targets, weights, edgeAttributes }: Edges, edge: number): void {
    const { block, names } = this;
    const between = this.cells.delimiter.charCodeAt(0);
    block.item(names, sources[edge]);
    block.byte(between);
    block.item(names, targets[edge]);
    block.byte(between);
    block.number(weights[edge]);
    for (const attribute of edgeAttributes) {
      block.byte(between);
      this.writeAttribute(attribute, edge);
    }
    block.byte(LINE_END);
  }

  private writeAttribute(attribute: Attribute, edge: number): void {
    const value = attribute.at(edge);
    if (value === null) return;
    if (typeof value !== 'number') this.block.text(this.cells.cell(value));
    else if (attribute.type === 'time') this.block.time(value);
    else this.block.number(value);
  }
}
