import { LineSplitter } from '../bytes/line-splitter';
import type { Bytes } from '../bytes/peek';
import type { Chunk } from '../reading';
import type { Sink } from '../sink';
import { CsvParser } from './csv-parser';
import { SEPARATOR_HINT, sniffDialect } from './dialect';
import { titleOf } from './table';
import { TableReader } from './table-reader';

export async function* readCsv(head: Buffer, bytes: Bytes, lineEnd: number, sink: Sink): AsyncGenerator<Chunk> {
  const dialect = sniffDialect(head, lineEnd);
  const table = new TableReader(sink, {
    format: dialect.delimiter === '\t' ? 'TSV' : 'CSV',
    title: titleOf(sink.file),
  });
  const parser = new CsvParser(dialect, table);
  let cutLine: number | undefined;
  const splitter = new LineSplitter(lineEnd, (text, line) => {
    if (line === cutLine) {
      parser.end();
      table.fault('the file is cut off in this row', line);
    } else if (line > 1 || !SEPARATOR_HINT.test(text ?? '')) parser.line(text, line);
  });
  for await (const piece of bytes) {
    splitter.push(piece);
    yield* sink.drain();
  }
  if (sink.isCutShort) cutLine = splitter.unfinishedLine;
  splitter.end();
  parser.end();
  yield* table.end();
}
