import { parseTime } from '../../model/time/parse';
import { FIXTURE_NAMES } from '../games/fields';
import { RELATIONAL_NAMES } from '../relational/schema';
import { COLUMN_NAMES } from './column-names';
import { isTweetLink } from './id-cells';
import { plainName, type Row } from './table';

/** A title and notes may stand above the header. */
export const HEADER_SEARCH_ROWS = 20;

const KNOWN_NAMES = new Set([Object.values(COLUMN_NAMES), Object.values(FIXTURE_NAMES), RELATIONAL_NAMES].flat(2));

const isValue = (cell: string): boolean =>
  /^\s*'?\d[\d.,]{5,}(?:e\+?\d+)?\s*$/i.test(cell) || !!parseTime(cell) || isTweetLink(cell);

/** How many of a row's cells are names of columns that mean something. */
export const headerScore = (cells: string[]): number =>
  cells.some(isValue) ? 0 : new Set(cells.map(plainName).filter((name) => KNOWN_NAMES.has(name))).size;

const filledCells = ({ cells }: Row): number => cells.filter((cell) => cell.trim() !== '').length;

/** The index of the header among a table's first rows, or -1 if it has none. */
export function findHeader(rows: Row[], givenNames: string[]): number {
  const top = rows.slice(0, HEADER_SEARCH_ROWS);
  const given = new Set(givenNames.filter((name) => !/^\d+$/.test(name)).map(plainName));
  const scores = top.map(({ cells }) => headerScore(cells) + cells.filter((cell) => given.has(plainName(cell))).length);
  const firstData = top.findIndex(({ cells }) => cells.length > 1 && cells.some(isValue));
  const best = Math.max(0, ...scores);
  const index = scores.indexOf(best);
  if (best > 1 || (best === 1 && (firstData < 0 ? index === 0 : index === firstData - 1))) return index;
  // Unknown names still make a header when they stand over dates, ids or links to tweets.
  const above = top[firstData - 1] as Row | undefined;
  const isFullWidth = above && filledCells(above) >= Math.max(2, filledCells(top[firstData]) - 1);
  if (isFullWidth && above.cells.every((cell) => cell.length <= 40 && !/[@#]\w|^\w{3} \w{3} \d/.test(cell))) {
    return firstData - 1;
  }
  // A list of ids may have any one word above it.
  return top.length > 1 && top.every(({ cells }, at) => cells.length === 1 && isValue(cells[0]) === at > 0) ? 0 : -1;
}
