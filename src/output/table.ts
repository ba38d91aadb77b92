import type { Column } from '../model/column';
import { nameOf } from '../model/column';
import { oneLine } from './inert';
import { isNumeric, readable } from './readable';
import type { Terminal } from './terminal';
import { bar, styled } from './terminal';
import { clipped, widthOf } from './width';

const GAP = '  ';
const BAR_WIDTH = 12;
const NARROWEST_TEXT = 12;
const TIMESTAMP = /^\d{4}-\d\d-\d\dT\d\d:\d\d:\d\d(\.\d+)?Z$/;

interface LaidOut {
  header: string;
  cells: string[];
  width: number;
  isNumeric: boolean;
  isTime: boolean;
  bars?: string[];
}

const widestOf = (header: string, cells: string[]): number =>
  cells.reduce((most, cell) => Math.max(most, widthOf(cell)), widthOf(header));

function layOut<Row>(column: Column<Row>, rows: readonly Row[]): LaidOut {
  const header = oneLine(nameOf(column));
  const values = rows.map((row) => row[nameOf(column)]);
  const cells = readable(values);
  const isTime = cells.some(Boolean) && cells.every((cell) => cell === '' || TIMESTAMP.test(cell));
  const laidOut: LaidOut = { header, cells, width: widestOf(header, cells), isNumeric: isNumeric(values), isTime };
  if (typeof column === 'object' && column.bar && laidOut.isNumeric) {
    const largest = values.reduce((most: number, value) => Math.max(most, Number(value)), 0);
    laidOut.bars = values.map((value) => bar(Number(value) / largest, BAR_WIDTH));
  }
  return laidOut;
}

/** Leaves out the date of a time that falls on the same day as its row's first. */
function dropRepeatedDates([first, ...later]: LaidOut[]): void {
  for (const column of later) {
    column.cells = column.cells.map((time, row) =>
      time.slice(0, 10) === first.cells[row].slice(0, 10) ? time.slice(11, 19) : time,
    );
    column.width = widestOf(column.header, column.cells);
  }
}

/** Makes the table fit: it gives up repeated dates, then the ends of the widest texts, then the bars. */
function fit(columns: LaidOut[], available: number): void {
  const total = (): number =>
    columns.reduce((sum, { width, bars }) => sum + width + (bars ? BAR_WIDTH + 1 : 0) + GAP.length, -GAP.length);
  if (total() > available) dropRepeatedDates(columns.filter(({ isTime }) => isTime));
  const texts = columns.filter(({ isNumeric, isTime }) => !isNumeric && !isTime);
  while (total() > available) {
    const widest = texts.toSorted((a, b) => b.width - a.width).at(0);
    if (!widest || widest.width <= NARROWEST_TEXT) break;
    // The last column gives way first: a clipped id is no use, while a clipped tweet still reads.
    const last = texts[texts.length - 1];
    (last.width > 2 * NARROWEST_TEXT ? last : widest).width--;
  }
  if (total() > available) for (const column of columns) column.bars = undefined;
}

function aligned(text: string, { width, isNumeric }: LaidOut): string {
  const shown = clipped(text, width);
  const padding = ' '.repeat(Math.max(0, width - widthOf(shown)));
  return isNumeric ? padding + shown : shown + padding;
}

/** The lines of a table for a person to read. */
export function* table<Row>(
  columns: readonly Column<Row>[],
  rows: readonly Row[],
  terminal: Terminal,
): Generator<string, void> {
  const laidOut = columns.map((column) => layOut(column, rows));
  fit(laidOut, terminal.width);
  const line = (textOf: (column: LaidOut) => string, row?: number): string =>
    laidOut
      .map((column) => {
        const text = aligned(textOf(column), column);
        if (!column.bars) return text;
        const drawn = row === undefined ? '' : column.bars[row];
        return `${text} ${styled(terminal, 'cyan', drawn)}${' '.repeat(BAR_WIDTH - drawn.length)}`;
      })
      .join(GAP)
      .trimEnd();
  const heading = line(({ header }) => header);
  const rule = line(({ width }) => '─'.repeat(width));
  yield `${styled(terminal, 'bold', heading)}\n`;
  yield `${styled(terminal, 'dim', rule)}\n`;
  for (let row = 0; row < rows.length; row++) yield `${line(({ cells }) => cells[row], row)}\n`;
}

/** An answer of one row, as a list of names and values. */
export function* record<Row>(
  columns: readonly Column<Row>[],
  [row]: readonly Row[],
  terminal: Terminal,
): Generator<string, void> {
  const names = columns.map(nameOf);
  const values = names.map((name) => readable([row[name]])[0]);
  const nameWidth = Math.max(...names.map(widthOf));
  const valueWidth = Math.max(...values.map(widthOf));
  for (const [i, name] of names.entries()) {
    yield `${styled(terminal, 'bold', name.padEnd(nameWidth))}${GAP}${(values[i] || '-').padStart(valueWidth)}\n`;
  }
}
