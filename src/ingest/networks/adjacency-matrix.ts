import { RecordFault } from '../faults';
import type { Sink } from '../sink';
import { unguarded, valueOf } from '../table/cells';
import type { Row } from '../table/table';
import { isNumber } from './edge-evidence';
import { EdgeReader } from './edge-reader';

/** Whether rows are a square table with the accounts along its top and, in the same order, down its side. */
export function isAdjacencyMatrix([header, ...rows]: Row[]): boolean {
  const isMatrixRow = ({ cells: [account, ...counts] }: Row, index: number): boolean =>
    account === header.cells[index + 1] && counts.every((count) => count === '' || isNumber(count));
  return rows.length > 1 && header.cells.length > 2 && !isNumber(header.cells[0]) && rows.every(isMatrixRow);
}

/** Reads an adjacency matrix, as pandas and R write it. A cell counts the links from its row to its column. */
export class MatrixRows {
  private readonly edges: EdgeReader;

  constructor(
    private readonly names: string[],
    sink: Sink,
    format: string,
  ) {
    this.edges = new EdgeReader(sink, `adjacency matrix (${format})`);
  }

  read(cells: string[]): void {
    const { edges, names } = this;
    if (cells.length !== names.length) throw new RecordFault('the row does not have a cell for each account');
    const weights = cells.map((cell, column) =>
      column === 0 || /^0(?:[.,]0*)?$/.test(cell) ? undefined : valueOf(cell),
    );
    if (weights.some((weight) => weight !== undefined && (!isNumber(weight) || weight.startsWith('-')))) {
      throw new RecordFault('a cell is not a number of links');
    }
    const source = edges.node(unguarded(cells[0]));
    weights.forEach((weight, column) => {
      if (weight !== undefined) edges.edge(source, edges.node(unguarded(names[column])), { weight });
    });
  }

  end(): void {
    this.edges.end();
  }
}
