import type { LineReader } from '../blocks/block';
import { readInBlocks } from '../blocks/read-in-blocks';
import { LineSplitter } from '../bytes/line-splitter';
import type { Bytes } from '../bytes/peek';
import type { Chunk } from '../reading';
import type { Sink } from '../sink';
import { CsvParser, type Dialect } from './csv-parser';
import { SEPARATOR_HINT, sniffDialect } from './dialect';
import { type Row, titleOf } from './table';
import { TableReader } from './table-reader';

export class CsvLines implements LineReader {
  readonly table: TableReader;
  private readonly parser: CsvParser;
  private readonly splitter: LineSplitter;
  private cutLine?: number;

  constructor(
    dialect: Dialect,
    lineEnd: number,
    private readonly sink: Sink,
  ) {
    this.table = new TableReader(sink, {
      format: dialect.delimiter === '\t' ? 'TSV' : 'CSV',
      title: titleOf(sink.file),
      delimiter: dialect.delimiter,
    });
    this.parser = new CsvParser(dialect, this.table);
    this.splitter = new LineSplitter(lineEnd, (text, line) => {
      if (line === this.cutLine) {
        this.parser.end();
        this.table.fault('the file is cut off in this row', line);
      } else if (line > 1 || !SEPARATOR_HINT.test(text ?? '')) this.parser.line(text, line);
    });
  }

  get line(): number {
    return this.splitter.number + 1;
  }

  set line(line: number) {
    this.splitter.number = line - 1;
  }

  get isAtRest(): boolean {
    return this.splitter.unfinishedLine === undefined && !this.parser.isInRow && this.table.isSteady;
  }

  /** Becomes like the reader that has read these rows. */
  startAfter(firstRows: Row[]): void {
    for (const { cells, line } of firstRows) this.table.row(cells, line);
    this.table.flush();
    this.line = 2;
  }

  push(bytes: Buffer): void {
    this.splitter.push(bytes);
  }

  end(): Generator<Chunk> {
    if (this.sink.isCutShort) this.cutLine = this.splitter.unfinishedLine;
    this.splitter.end();
    this.parser.end();
    return this.table.end();
  }
}

export async function* readCsv(head: Buffer, bytes: Bytes, lineEnd: number, sink: Sink): AsyncGenerator<Chunk> {
  const dialect = sniffDialect(head, lineEnd);
  const lines = new CsvLines(dialect, lineEnd, sink);
  const { file, options } = sink;
  yield* readInBlocks(bytes, lines, sink, () =>
    lines.table.isSteady
      ? { kind: 'csv', file, options, lineEnd, dialect, firstRows: lines.table.firstRows }
      : undefined,
  );
  yield* lines.end();
}
