// Edge lists in plain text: CSV, TSV, and the forms of NetworkX, SNAP, KONECT and Matrix Market.
import { LineSplitter } from '../bytes/line-splitter';
import type { Bytes } from '../bytes/peek';
import { excerpt } from '../faults';
import { relationOf } from '../relational/schema';
import type { Sink } from '../sink';
import { SEPARATOR_HINT } from '../table/dialect';
import { type Row, type Table, titleOf } from '../table/table';
import { AdjacencyRows, isAdjacencyList } from './adjacency-list';
import { isAdjacencyMatrix, MatrixRows } from './adjacency-matrix';
import { type EdgeColumns, edgeColumnsOf } from './edge-columns';
import { isNumber } from './edge-evidence';
import { edgeTableOf } from './edge-header';
import { kindMeantBy } from './edge-kinds';
import { endNamed } from './edge-names';
import { EdgeRows } from './edge-rows';
import { checkEntries, isBanner, type SizeLine, sizeLineOf } from './matrix-market';
import { SPACES, TextRows } from './text-rows';

const FORMATS = new Map([
  ['\t', 'TSV'],
  [',', 'CSV'],
  [';', 'CSV'],
  ['|', 'CSV'],
  [SPACES, 'spaces'],
]);
const SAMPLE_LINES = 1000;
const SAMPLE_BYTES = 256 * 1024;
const UNDIRECTED = /^#+\s*undirected\b|^%\s*sym\b|^%%?MatrixMarket\b.*\b(?:symmetric|hermitian)\b/i;

/** How an edge list is written, as its first lines show. */
export interface EdgeText {
  delimiter: string;
  table: Table;
  /** Left out for an adjacency matrix or list. */
  columns?: EdgeColumns;
  isAdjacencyList?: boolean;
  comments: string[];
  sizeLine?: SizeLine;
}

function firstLines(head: Buffer, lineEnd: number): string[] {
  const lines: string[] = [];
  const splitter = new LineSplitter(lineEnd, (text) => {
    if (lines.length < SAMPLE_LINES) lines.push(SEPARATOR_HINT.test(text ?? '') ? '' : (text ?? ''));
  });
  splitter.push(head.subarray(0, SAMPLE_BYTES));
  if (head.length <= SAMPLE_BYTES) splitter.end();
  return lines;
}

/** Any sentence is words between spaces, so there what follows the two accounts must be a number, a kind or a dict. */
function isSentences({ sample, hasHeader, names }: Table): boolean {
  const isEdge = ({ cells: [, , third, ...rest] }: Row): boolean =>
    third === undefined ||
    third[0] === '{' ||
    /^\d{4}-\d\d-/.test(third) ||
    kindMeantBy(third) !== undefined ||
    (isNumber(third) && rest.length <= 3);
  // A row of another table passes for a header if its text has words such as "from" and "to".
  if (hasHeader && names.some((name) => /[,;|]\S|^@/.test(name))) return true;
  const fits = hasHeader ? ({ cells }: Row): boolean => cells.length === names.length : isEdge;
  return sample.filter(fits).length < sample.length * 0.9;
}

const namesOnlyEnds = ({ names }: Table): boolean => names.length === 2 && names.every((name) => endNamed(name));

function tryDelimiter(lines: string[], delimiter: string, sink: Sink): EdgeText | undefined {
  const rows: Row[] = [];
  const comments: string[] = [];
  const parser = new TextRows(delimiter, {
    row: (cells, line) => void rows.push({ cells, line }),
    comment: (text) => void (rows.length === 0 && comments.push(text)),
    fault: () => {},
  });
  lines.forEach((text, index) => parser.line(text, index + 1));
  const sizeLine = sizeLineOf(rows[0], comments, sink.file);
  const given = sink.options.columns ?? {};
  const format = FORMATS.get(delimiter) ?? 'CSV';
  if (given.source === undefined && isAdjacencyMatrix(rows)) {
    return { delimiter, comments, table: { format, names: rows[0].cells, hasHeader: true, sample: rows.slice(1) } };
  }
  const table = edgeTableOf(rows.slice(sizeLine && rows.length > 1 ? 1 : 0), format, [given.source, given.target]);
  // A header names all that a row holds, unless it names only the two ends.
  const mayBeList = Object.keys(given).length === 0 && !sizeLine?.isSure && (!table.hasHeader || namesOnlyEnds(table));
  const listRows = table.hasHeader ? table.sample : rows;
  if (mayBeList && isAdjacencyList(listRows, comments, delimiter === SPACES)) {
    return { delimiter, comments, table: { ...table, sample: listRows }, isAdjacencyList: true };
  }
  if (rows.filter(({ cells }) => cells.length > 1).length < rows.length / 2) return undefined;
  if (delimiter === SPACES && isSentences(table)) return undefined;
  const columns = edgeColumnsOf(table, given, sink.file);
  if (columns && comments.some((text) => isBanner(text) || /directed|^%\s*a?sym/i.test(text)))
    columns.ends.isGuess = false;
  return columns && { delimiter, table, columns, comments, sizeLine };
}

/** Tables of tweets, of games and of a relational dump may have two columns of ids too, and their readers go first. */
function isOtherTable({ delimiter, table, columns }: EdgeText, sink: Sink): boolean {
  if (columns?.ends.isTweets) return true;
  if (!columns?.ends.isGuess || delimiter === SPACES) return false;
  return table.hasHeader || relationOf({ ...table, title: titleOf(sink.file) }) !== undefined;
}

/** How a text is written if it is an edge list, and nothing if it is not. */
export function sniffEdgeText(head: Buffer, lineEnd: number, sink: Sink): EdgeText | undefined {
  const lines = firstLines(head, lineEnd);
  for (const delimiter of FORMATS.keys()) {
    const found = tryDelimiter(lines, delimiter, sink);
    if (found) return isOtherTable(found, sink) ? undefined : found;
  }
  return undefined;
}

function rowReaderFor(form: EdgeText, sink: Sink): EdgeRows | MatrixRows | AdjacencyRows {
  const { table, columns, comments, sizeLine } = form;
  if (form.isAdjacencyList) return new AdjacencyRows(sink, table.format);
  if (!columns) return new MatrixRows(table.names, sink, table.format);
  const format = sizeLine?.isSure ? 'Matrix Market' : `edge list (${table.format})`;
  // Our own export of the hashtag network is known by its measures, which have no direction.
  const isUndirected = comments.some((text) => UNDIRECTED.test(text)) || table.names.includes('jaccard');
  return new EdgeRows(columns, sink, format, isUndirected);
}

function reportFurtherCells(cells: string[], sink: Sink): void {
  const unread = cells.find((cell) => cell.trim() !== '');
  if (unread !== undefined) sink.flaw('the cells after the last column were not read', `as in ${excerpt(unread)}`);
}

export async function readEdgeText(form: EdgeText, bytes: Bytes, lineEnd: number, sink: Sink): Promise<void> {
  const { delimiter, table, sizeLine } = form;
  const edges = rowReaderFor(form, sink);
  const firstLine = table.sample.at(0)?.line ?? Infinity;
  // With no header, rows that already have details may have any number of them.
  const hasFixedWidth = form.columns !== undefined && (table.hasHeader || table.names.length === 2);
  const read = (cells: string[], line: number): void => {
    sink.line = line;
    if (hasFixedWidth && cells.length > table.names.length) reportFurtherCells(cells.slice(table.names.length), sink);
    sink.guard(() => edges.read(cells));
  };
  // Files that were joined end to end repeat their header.
  const isHeader = (cells: string[]): boolean =>
    table.hasHeader && table.names.every((name, at) => cells[at]?.trim() === name);
  let rowCount = 0;
  let cutLine: number | undefined;
  const row = (cells: string[], line: number): void => {
    if (line < firstLine || line === sizeLine?.row.line || isHeader(cells)) return;
    rowCount++;
    if (line === cutLine) sink.skip('the file is cut off in this row', line);
    else read(cells, line);
  };
  const width = form.isAdjacencyList ? undefined : table.names.length;
  const rows = new TextRows(delimiter, { row, fault: (reason, line) => sink.skip(reason, line) }, width);
  const splitter = new LineSplitter(lineEnd, (text, line) => rows.line(text, line));
  for await (const piece of bytes) splitter.push(piece);
  if (sink.isCutShort) cutLine = splitter.unfinishedLine;
  splitter.end();
  rows.end();
  if (sizeLine?.isSure) checkEntries(sizeLine, rowCount, sink);
  else if (sizeLine && sizeLine.entries !== rowCount) read(sizeLine.row.cells, sizeLine.row.line);
  edges.end();
}
