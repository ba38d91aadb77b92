import type { Chunk } from '../reading';
import type { Sink } from '../sink';
import type { RowListener } from './csv-parser';
import { findHeader } from './header';
import { openTable } from './open-table';
import type { Row, RowReader, Table } from './table';

const SAMPLE_ROWS = 1000;
const SAMPLE_CHARACTERS = 16_000_000;

const isBlank = (cell: string): boolean => cell.trim() === '';

type Description = Pick<Table, 'format' | 'title' | 'isOneOfMany' | 'isSparse' | 'delimiter'> & {
  names?: string[];
  /** Where there are no `names`: false if the first rows are sure to be data. */
  hasHeader?: false;
};

/** Reads the rows of any table. It holds back the first ones, which show what the table and its columns are. */
export class TableReader implements RowListener {
  /** The rows that settled what the table is, with any header. */
  readonly firstRows: Row[] = [];
  private sampleSize = 0;
  /** Held back too, so that a file that is no table is not blamed for its rows. */
  private readonly earlyFaults: [reason: string, line: number][] = [];
  private header?: string[];
  private reader?: RowReader;

  constructor(
    private readonly sink: Sink,
    private readonly description: Description,
  ) {}

  get isSteady(): boolean {
    return this.reader?.isSteady === true;
  }

  row(cells: string[], line: number): void {
    if (cells.every(isBlank)) return;
    if (this.reader) return this.read(this.reader, { cells, line });
    this.firstRows.push({ cells, line });
    this.sampleSize += cells.reduce((size, cell) => size + cell.length + 1, 0);
    if (this.firstRows.length >= SAMPLE_ROWS || this.sampleSize >= SAMPLE_CHARACTERS) this.open();
  }

  fault(reason: string, line: number): void {
    if (this.reader || this.earlyFaults.length >= SAMPLE_ROWS) this.sink.skip(reason, line);
    else this.earlyFaults.push([reason, line]);
  }

  /** Settles what the table is by the rows so far. */
  flush(): void {
    if (!this.reader) this.open();
  }

  *end(): Generator<Chunk> {
    this.flush();
    yield* this.reader?.end?.() ?? [];
  }

  private open(): void {
    const table = this.describe();
    const reader = this.firstRows.length > 0 ? openTable(table, this.sink) : { read: () => {} };
    this.reader = reader;
    for (const row of table.sample) {
      while (this.earlyFaults[0]?.[1] < row.line) this.sink.skip(...this.earlyFaults.splice(0, 1)[0]);
      this.read(reader, row);
    }
    for (const fault of this.earlyFaults) this.sink.skip(...fault);
  }

  private describe(): Table {
    const { description, firstRows: rows } = this;
    if (description.names) return { ...description, names: description.names, hasHeader: true, sample: rows };
    const index =
      description.hasHeader === false ? -1 : findHeader(rows, Object.values(this.sink.options.columns ?? {}));
    const sample = rows.slice(index + 1);
    const widths = sample.map(({ cells }) => cells.length).sort((a, b) => a - b);
    if (index < 0) {
      const names = Array.from(
        { length: (description.isSparse ? widths.at(-1) : widths[Math.floor(widths.length * 0.75)]) ?? 0 },
        (_, at) => String(at + 1),
      );
      return { ...description, names, hasHeader: false, sample };
    }
    this.header = rows[index].cells;
    const names = this.header.map((name) => name.trim());
    // R writes row numbers with no name above them.
    const isNumbered = ({ cells }: Row): boolean => cells.length === names.length + 1 && /^\d{1,9}$/.test(cells[0]);
    if (sample.length > 0 && sample.every(isNumbered) && sample.some(({ cells }) => cells.at(-1) !== '')) {
      if (sample[0].cells[0] === '1' && !/id/i.test(names[0])) names.unshift('');
    }
    return { ...description, names, hasHeader: true, sample };
  }

  private read(reader: RowReader, row: Row): void {
    const { header, sink } = this;
    // Files that were joined end to end repeat their header, sometimes with its byte-order mark.
    const isName = (cell = '', name: string): boolean =>
      cell === name || (cell[0] === '\ufeff' && cell.slice(1) === name);
    if (header?.every((name, index) => isName(row.cells[index], name))) return;
    sink.line = row.line;
    sink.guard(() => reader.read(row));
  }
}
