import { COLUMN_NAMES } from '../table/column-names';
import { plainName, type Row, type Table } from '../table/table';
import { isNumber } from './edge-evidence';
import { kindNamed } from './edge-kinds';
import { endNamed, WEIGHT_NAMES } from './edge-names';

/** NodeXL has a row of group titles above its header, and people add a title and notes. */
const ROWS_SEARCHED = 5;
const ROWS_COMPARED = 20;
const TWEET_NAMES = new Set(Object.values(COLUMN_NAMES).flat());

/** A row such as `1 2` or `a b` is likelier to be an edge than a header, unless the rows below differ in kind. */
function namesBothEnds({ cells }: Row): boolean {
  const ends = cells.filter((cell) => cell.trim().length > 1 && !isNumber(cell)).map((cell) => endNamed(cell)?.end);
  return ends.includes('source') && ends.includes('target');
}

const filledCells = ({ cells }: Row): number => cells.filter((cell) => cell.trim() !== '').length;

/** Whether a row is data though it has a column's name in it, as when accounts are called `user1` and `user2`. */
function isEdge(rows: Row[], index: number): boolean {
  const { cells } = rows[index];
  // pandas heads a column of counts with 0.
  if (cells.some((cell) => isNumber(cell) && cell !== '0')) return true;
  if (rows.slice(0, index).some((above) => filledCells(above) >= filledCells(rows[index]))) return true;
  const written = cells.join();
  const below = rows.slice(index + 1).filter((row) => row.cells.join().replace('\ufeff', '') !== written);
  const isValue = (cell: string): boolean => cell !== '' && below.some((row) => row.cells.includes(cell));
  // An account may be called `source` or `target`, so one name that recurs below is not enough.
  return cells.filter(isValue).length >= 2;
}

/** Whether a first row is a header by its form: words above numbers, or the names that pandas and R make up. */
function differsFromRest([{ cells }, ...rest]: Row[]): boolean {
  if (/^,?0,1(?:,2)?$/.test(cells.join()) && rest.some((row) => !isNumber(row.cells.at(cells[0] === '' ? 1 : 0) ?? '')))
    return true;
  if (cells[0] === '' && cells.length > 2) return true;
  const names = cells.map(plainName);
  const values = new Set(rest.flatMap((row) => row.cells.slice(0, 3).map(plainName)));
  const isKnown = (name: string): boolean =>
    name.length > 1 && !values.has(name) && !kindNamed(name) && (TWEET_NAMES.has(name) || WEIGHT_NAMES.includes(name));
  if (!cells.some(isNumber) && names.some(isKnown)) return true;
  const below = rest.slice(0, ROWS_COMPARED);
  const isWordAboveNumbers = (cell: string, at: number): boolean =>
    /\p{L}/u.test(cell) && below.length > 0 && below.every((row) => isNumber(row.cells[at]?.trim() ?? ''));
  return !cells.some(isNumber) && cells.some(isWordAboveNumbers);
}

/** Some first rows as a table, with its header found as an edge list would have it. */
export function edgeTableOf(rows: Row[], format: string, givenNames: (string | undefined)[]): Table {
  const top = rows.slice(0, ROWS_SEARCHED);
  const given = givenNames.flatMap((name) => (name === undefined || isNumber(name) ? [] : plainName(name)));
  const hasGivenName = ({ cells }: Row): boolean => cells.some((cell) => given.includes(plainName(cell)));
  let header = top.findIndex((row, index) => hasGivenName(row) || (namesBothEnds(row) && !isEdge(rows, index)));
  if (header < 0 && rows.length > 0 && differsFromRest(rows)) header = 0;
  const sample = rows.slice(header + 1);
  if (header < 0) {
    const width = Math.max(0, ...sample.map(({ cells }) => cells.length));
    return { format, names: Array.from({ length: width }, (_, at) => String(at + 1)), hasHeader: false, sample };
  }
  const names = rows[header].cells.map((name) => name.trim());
  // R writes row numbers with no name above them.
  const isNumbered = ({ cells }: Row): boolean =>
    cells.length === names.length + 1 && /^\d+$/.test(cells[0]) && cells.at(-1) !== '';
  if (
    sample.length > 0 &&
    sample.every(isNumbered) &&
    new Set(sample.map(({ cells }) => cells[0])).size === sample.length
  )
    names.unshift('');
  return { format, names, hasHeader: true, sample };
}
