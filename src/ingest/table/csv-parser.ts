import { inMegabytes, LIMITS } from '../limits';
import { cellsWithLooseQuotes } from './loose-quotes';

export interface Dialect {
  delimiter: string;
  /** How a quote is written inside a quoted cell, or `none` if quotes are ordinary characters. */
  quoting: 'doubled' | 'backslash' | 'none';
  /** The usual number of cells, once known. */
  width?: number;
}

export interface RowListener {
  row(cells: string[], line: number): void;
  fault(reason: string, line: number): void;
}

export const ROW_TOO_LARGE = `it is larger than ${inMegabytes(LIMITS.rowBytes)}, the limit for one row`;
const UNCLOSED = 'a quote is opened and never closed';

/** A row whose last cell is quoted and runs on to the next line. */
interface OpenRow {
  line: number;
  lines: string[];
  size: number;
  cells: string[];
  cell: string;
}

type Outcome = 'whole' | 'open' | 'broken';

/**
 * Turns lines into rows. CSV libraries stop at a stray quote, or let it swallow the rows that follow.
 * This parser keeps the lines of an open row, and goes back to them when the quote turns out to be a stray one.
 */
export class CsvParser {
  /** Cells that had a quote where none belongs, for telling dialects apart. */
  strayQuotes = 0;
  private open?: OpenRow;
  /** Lines waiting to be read again, the next one last. */
  private readonly again: [text: string, line: number][] = [];

  constructor(
    private readonly dialect: Dialect,
    private readonly listener: RowListener,
  ) {}

  get isInRow(): boolean {
    return this.open !== undefined;
  }

  line(text: string | undefined, number: number): void {
    if (text === undefined) {
      this.end();
      return this.listener.fault(ROW_TOO_LARGE, number);
    }
    this.read(text, number);
    this.readAgain();
  }

  end(): void {
    while (this.open) {
      this.giveUp(this.open, UNCLOSED);
      this.readAgain();
    }
  }

  private readAgain(): void {
    for (let next = this.again.pop(); next; next = this.again.pop()) this.read(...next);
  }

  private read(text: string, line: number): void {
    const { delimiter, quoting } = this.dialect;
    if (!this.open && (quoting === 'none' || !text.includes('"')))
      return this.listener.row(cellsBetween(text, delimiter), line);
    const row = this.open ?? { line, lines: [], size: 0, cells: [], cell: '' };
    row.lines.push(text);
    row.size += text.length + 1;
    const straysBefore = this.strayQuotes;
    const outcome = this.readCells(text, row, this.open !== undefined);
    this.open = undefined;
    const isSound = outcome === 'whole' && row.cells.length === this.dialect.width;
    const mended = !isSound && this.strayQuotes > straysBefore ? this.mended(row.lines) : undefined;
    if (mended) this.listener.row(mended, row.line);
    else if (row.size > LIMITS.rowBytes) this.giveUp(row, `${UNCLOSED}, or ${ROW_TOO_LARGE}`);
    else if (outcome === 'broken' || this.hasSwallowed(row, outcome)) this.giveUp(row, UNCLOSED);
    else if (outcome === 'open') this.open = row;
    else this.listener.row(row.cells, row.line);
  }

  /** The cells of a row whose writer did not double its quotes, if that makes it as wide as the others. */
  private mended(lines: string[]): string[] | undefined {
    const { delimiter, quoting, width } = this.dialect;
    if (lines.length > 1 || quoting !== 'doubled' || width === undefined) return undefined;
    return cellsWithLooseQuotes(lines[0], delimiter, width);
  }

  /** Whether two stray quotes seem to have paired up across cells or rows. */
  private hasSwallowed({ cells, lines }: OpenRow, outcome: Outcome): boolean {
    const { delimiter, width } = this.dialect;
    if (outcome === 'open') return lines.length > 1 && cells.length > 2 * (width ?? 500);
    const isFullRow = (text: string): boolean => text.split(delimiter).length === width;
    if (lines.length === 1) return delimiter === '\t' && cells.length !== width && isFullRow(lines[0]);
    if (delimiter === '\t' && cells.some((cell) => cell.includes('\n') && cell.includes('\t'))) {
      return cells.length !== width || lines.some(isFullRow);
    }
    return cells.length !== width && lines.slice(1).some(isFullRow);
  }

  /** Settles the first line of a row by itself. Tab-separated files are seldom quoted, so there it is taken as written. */
  private giveUp({ lines, line }: OpenRow, reason: string): void {
    this.open = undefined;
    this.strayQuotes++;
    for (let index = lines.length - 1; index > 0; index--) this.again.push([lines[index], line + index]);
    if (this.dialect.delimiter === '\t') this.listener.row(lines[0].split('\t'), line);
    else {
      const cells = this.mended([lines[0]]);
      if (cells) this.listener.row(cells, line);
      else this.listener.fault(reason, line);
    }
  }

  private readCells(text: string, row: OpenRow, isContinued: boolean): Outcome {
    const { delimiter } = this.dialect;
    let quote = text.indexOf('"');
    for (let at = 0; at <= text.length; isContinued = false) {
      if (quote >= 0 && quote < at) quote = text.indexOf('"', at);
      const isQuoted = quote === at || (quote === at + 1 && text[at] === ' ' && delimiter !== '\t');
      if (isContinued || isQuoted) {
        const end = this.readQuoted(text, isContinued ? 0 : quote + 1, row, isContinued);
        if (end === 'open' || (end === 'broken' && isContinued)) return end;
        if (end !== 'broken') {
          at = end + 1;
          continue;
        }
      }
      const next = text.indexOf(delimiter, at);
      const cell = text.slice(at, next < 0 ? text.length : next);
      if (quote >= at && quote < at + cell.length) this.strayQuotes++;
      row.cells.push(cell);
      at += cell.length + 1;
    }
    return 'whole';
  }

  /** Reads on in a quoted cell, and gives the position of the delimiter or line end after it. */
  private readQuoted(text: string, from: number, row: OpenRow, isContinued: boolean): number | 'open' | 'broken' {
    const { delimiter, quoting } = this.dialect;
    let cell = isContinued ? `${row.cell}\n` : '';
    let hasStray = false;
    for (let quote = text.indexOf('"', from); quote >= 0; quote = text.indexOf('"', from)) {
      let after = quote + 1;
      while (after < text.length && text[after] === ' ') after++;
      if (quoting === 'backslash' && isEscaped(text, quote)) cell += `${text.slice(from, quote - 1)}"`;
      else if (text.startsWith('"', quote + 1) && !(hasStray && isCellEnd(text, quote + 2, delimiter))) {
        cell += text.slice(from, ++quote);
      } else if (isCellEnd(text, after, delimiter)) {
        row.cells.push(cell + text.slice(from, quote));
        return after;
      } else {
        // A quote after a delimiter opens another cell, so this one was never closed.
        if (isContinued || (hasStray && text[quote - 1] === delimiter)) return 'broken';
        hasStray = true;
        this.strayQuotes++;
        cell += text.slice(from, quote + 1);
      }
      from = quote + 1;
    }
    row.cell = cell + text.slice(from);
    return hasStray ? 'broken' : 'open';
  }
}

/** What `split` gives, in half of its time. */
function cellsBetween(text: string, delimiter: string): string[] {
  const cells: string[] = [];
  let start = 0;
  for (let end = text.indexOf(delimiter); end >= 0; end = text.indexOf(delimiter, start)) {
    cells.push(text.slice(start, end));
    start = end + 1;
  }
  cells.push(text.slice(start));
  return cells;
}

const isCellEnd = (text: string, at: number, delimiter: string): boolean => at >= text.length || text[at] === delimiter;

function isEscaped(text: string, quote: number): boolean {
  let start = quote;
  while (text[start - 1] === '\\') start--;
  return (quote - start) % 2 === 1;
}
