import type { Chunk } from '../reading';

export interface Row {
  /** Text, whatever the file's own types. An empty cell is a missing value. */
  cells: string[];
  line: number;
}

/** A table as its first rows show it. */
export interface Table {
  /** The kind of file, for the report: CSV, xlsx, Parquet. */
  format: string;
  /** The table's own name, as in a SQL dump, or else its file's. */
  title?: string;
  /** The columns' names or, without a header, their numbers from 1. */
  names: string[];
  hasHeader: boolean;
  sample: Row[];
  /** The file may have other tables, so one that holds no tweets is no error. */
  isOneOfMany?: boolean;
  /** As in a spreadsheet, a cell keeps its column whatever the others hold, so rows of any width are sound. */
  isSparse?: boolean;
  /** What parts the cells of a text file. */
  delimiter?: string;
}

export interface RowReader {
  /** Throws a `RecordFault` for a row that cannot be read. */
  read(row: Row): void;
  /** Each row is read by itself, just as it would have been straight after the sample. */
  readonly isSteady?: boolean;
  /** Hands over whatever had to wait for the last row. */
  end?(): Iterable<Chunk>;
}

export const titleOf = (file: string): string =>
  file.replace(/^.*[/\\]/s, '').replace(/(?:\.(?:csv|tsv|txt|xlsx|parquet|gz))+$/i, '');

export const words = (list: string): string[] => list.trim().split(/\s+/);

/** What R and editors make of a byte-order mark before the first name. */
const MANGLED_MARK = /^(?:ï»¿|ï\.\.|X\.U\.FEFF\.|<U\+FEFF>|\\ufeff)/;

/** Letters and digits only, so that `created_at`, `Created At` and `createdAt` are one name. */
export const plainName = (name: string): string =>
  name
    .slice(0, 200)
    .replace(MANGLED_MARK, '')
    .normalize('NFKD')
    .toLowerCase()
    .replace(/[^\p{L}\p{N}]/gu, '');
