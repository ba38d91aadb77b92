import { valueOf } from './cells';
import type { Mapping } from './choosing/choices';
import { isTime } from './column-checks';
import { isSnowflake, isTweetLink } from './id-cells';
import type { Table } from './table';

const LANDMARKS = [
  { field: 'id', check: isSnowflake },
  { field: 'url', check: isTweetLink },
  { field: 'time', check: isTime },
] as const;

/**
 * A writer that quotes nothing lets the delimiters in a text split it over several cells. They are joined again where
 * that puts an id, a link or a time that follows the text back in its own column. Any other row is left as it is.
 */
export function withTextRejoined(cells: string[], { names, delimiter }: Table, mapping: Mapping): string[] {
  const extra = cells.length - names.length;
  const start = mapping.text?.index;
  if (extra <= 0 || delimiter === undefined || start === undefined) return cells;
  const fits = (row: string[]): boolean =>
    LANDMARKS.some(({ field, check }) => {
      const index = mapping[field]?.index ?? -1;
      return index > start && check(valueOf(row[index]) ?? '');
    });
  const end = start + extra + 1;
  const joined = [...cells.slice(0, start), cells.slice(start, end).join(delimiter), ...cells.slice(end)];
  return fits(joined) && !fits(cells) ? joined : cells;
}
