import { grouped } from '../../model/text/wording';
import { NothingToRead } from '../faults';
import type { Sink } from '../sink';
import type { Row } from '../table/table';

const BANNER = /^%%?MatrixMarket\b/i;

export const isBanner = (comment: string): boolean => BANNER.test(comment);

/** The line `rows columns entries` that a Matrix Market file starts with. */
export interface SizeLine {
  row: Row;
  entries: number;
  /** The file says that it is a matrix. If not, the line is an edge unless the count of entries bears it out. */
  isSure: boolean;
}

export function sizeLineOf(row: Row | undefined, comments: string[], file: string): SizeLine | undefined {
  const banner = comments.find(isBanner);
  if (banner !== undefined && /\b(?:array|complex)\b/i.test(banner)) {
    throw new NothingToRead(`${file} is a dense or complex matrix. Write it as a sparse one, in coordinate format.`);
  }
  if (row?.cells.length !== 3 || !row.cells.every((cell) => /^\d+$/.test(cell))) return undefined;
  const [rows, columns, entries] = row.cells.map(Number);
  if (rows === columns) return { row, entries, isSure: banner !== undefined || /\.mtx(?:\.gz)?$/i.test(file) };
  if (banner === undefined) return undefined;
  throw new NothingToRead(
    `${file} is a matrix of ${grouped(rows)} by ${grouped(columns)}. A network of accounts needs a square one.`,
  );
}

/** Warns if a matrix has other than the entries that it announced. */
export function checkEntries({ entries }: SizeLine, found: number, sink: Sink): void {
  const counts = `it announces ${grouped(entries)} entries and has ${grouped(found)}`;
  if (found < entries) sink.cutShort(`${counts}, so it may be cut off`);
  else if (found > entries) sink.warn(`${counts}. All were read.`);
}
