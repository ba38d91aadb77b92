import { foldAttribute, namesToKeep } from '../../model/attributes';
import { excerpt, NothingToRead } from '../faults';
import type { Chunk } from '../reading';
import type { Sink } from '../sink';
import { COLUMN_NAMES } from '../table/column-names';
import { TableReader } from '../table/table-reader';
import { type FlatRecord, plainKey } from './flat-record';

const SAMPLE_RECORDS = 1000;
const MOST_COLUMNS = 2000;
const KNOWN_NAMES = new Set(Object.values(COLUMN_NAMES).flat());

/** Reads records of no known format as the rows of a table, whose columns are the keys of the first ones. */
export class JsonRows {
  private readonly names = new Set<string>();
  private sample: [record: FlatRecord, line: number][] = [];
  private hasWarned = false;
  private table?: TableReader;
  private readonly tables: TableReader[] = [];

  constructor(private readonly sink: Sink) {}

  add(record: FlatRecord): void {
    for (const name of record.keys()) {
      if (this.names.has(name) || this.names.size >= MOST_COLUMNS) continue;
      // A key that matters may first appear late, as a position does. The columns are then chosen afresh.
      if (this.table && this.matters(name)) this.table = undefined;
      if (!this.table) this.names.add(name);
      else this.warnOfLateKey(name);
    }
    if (this.table) this.table.row(this.cellsOf(record), this.sink.line);
    else if (this.sample.push([record, this.sink.line]) >= SAMPLE_RECORDS) this.flush();
  }

  /** Reads the records held back, without waiting for a fuller sample. */
  flush(): void {
    const { sample, sink } = this;
    if (sample.length === 0) return;
    const { line } = sink;
    const table = new TableReader(sink, { format: 'JSON records', names: [...this.names] });
    this.sample = [];
    try {
      for (const [record, at] of sample) table.row(this.cellsOf(record), at);
      table.flush();
      this.table = table;
      this.tables.push(table);
    } catch (error) {
      if (!(error instanceof NothingToRead)) throw error;
      sink.refusal ??= error;
      for (const [, at] of sample) sink.skip("it is JSON with no tweet's text or id", at);
    }
    sink.line = line;
  }

  *end(): Generator<Chunk> {
    this.flush();
    for (const table of this.tables) yield* table.end();
  }

  private matters(key: string): boolean {
    const isKept = namesToKeep(this.sink.options)?.some((name) => foldAttribute(name) === foldAttribute(key));
    return isKept === true || KNOWN_NAMES.has(plainKey(key));
  }

  private warnOfLateKey(key: string): void {
    const { keep, fields } = this.sink.options;
    if (this.hasWarned || keep !== undefined || fields?.includes('attributes') === false) return;
    this.hasWarned = true;
    this.sink.warn(`keys that the first records lack, such as ${excerpt(key)}, are kept only if --keep names them.`);
  }

  private cellsOf(record: FlatRecord): string[] {
    return Array.from(this.names, (name) => record.get(name) ?? '');
  }
}
