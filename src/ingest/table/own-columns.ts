// The columns of a table that no field takes, which become attributes.
import { foldAttribute, namesToKeep } from '../../model/attributes';
import type { Cell, OwnCells } from '../../model/post';
import { cellHash } from '../../model/records/ranks';
import { compareText } from '../../model/text/order';
import type { Sink } from '../sink';
import { unguarded, valueOf } from './cells';
import type { CellReader, Column } from './profile';
import type { Table } from './table';

/** What pandas and R call a column that had no header, which holds row numbers. */
const NO_HEADER = /^(?:|Unnamed: \d+(?:\.\d+)*|\.\.\.\d+)$/;
const DECIMAL_COMMA = /^(-?\d+),(\d+(?:E[-+]?\d+)?)$/i;

interface OwnColumn {
  column: Column;
  header: string;
  name: string;
  isKept: boolean;
  read: CellReader;
}

export const hasHeader = ({ name }: Column): boolean => !NO_HEADER.test(name);

function readerOf(column: Column, { names, delimiter }: Table): CellReader {
  const { index } = column;
  if (names[index] !== column.name) return column.read;
  // Spreadsheets part cells with semicolons where the comma is the decimal mark.
  const hasDecimalCommas =
    delimiter === ';' && column.share((value) => /^-?\d+$/.test(value) || DECIMAL_COMMA.test(value)) === 1;
  return (cells) => {
    // `None` says that a field is missing, but is a common label.
    const value = cells[index] === 'None' ? 'None' : valueOf(cells[index]);
    if (value === undefined) return undefined;
    return hasDecimalCommas ? unguarded(value).replace(DECIMAL_COMMA, '$1.$2') : unguarded(value);
  };
}

/** Gives each column a header of its own: the second `label` is `label_2`. */
function named(columns: readonly Column[]): Pick<OwnColumn, 'column' | 'header' | 'name'>[] {
  const taken = new Set<string>();
  return columns.map((column) => {
    const written = column.name.replace(/[\s\p{Cc}]+/gu, ' ').trim();
    let header = written;
    for (let count = 2; taken.has(foldAttribute(header)); count++) header = `${written}_${count}`;
    const name = foldAttribute(header);
    taken.add(name);
    return { column, header, name };
  });
}

export class OwnColumns {
  /** The header of each column that is kept. */
  readonly kept: Map<Column, string>;
  private readonly columns: OwnColumn[];

  /** `--keep` may name any of `all`, even one that a field takes too. */
  constructor(table: Table, unused: readonly Column[], all: readonly Column[], sink: Sink) {
    const wanted = namesToKeep(sink.options)?.map(foldAttribute);
    const candidates = named([...new Set([...unused, ...all])].filter(hasHeader));
    if (wanted) for (const { header } of candidates) sink.offer(header);
    const columns = candidates.flatMap((own) => {
      const isUnused = unused.includes(own.column);
      const isKept = wanted ? wanted.includes(own.name) : isUnused;
      return isKept || isUnused ? { ...own, isKept, read: readerOf(own.column, table) } : [];
    });
    this.kept = new Map(columns.filter(({ isKept }) => isKept).map(({ column, header }) => [column, header]));
    const isNeeded = this.kept.size > 0 && (sink.options.fields?.includes('attributes') ?? true);
    this.columns = isNeeded ? columns.sort((a, b) => compareText(a.name, b.name)) : [];
  }

  /** The cells that `--keep` leaves out still count towards a tie, so that it does not change which record wins. */
  read(row: string[]): OwnCells | undefined {
    if (this.columns.length === 0) return undefined;
    const cells: Cell[] = [];
    let filled = 0;
    let hash = 0;
    for (const { header, isKept, read } of this.columns) {
      const value = read(row);
      if (value === undefined) continue;
      filled++;
      hash = cellHash(hash, value);
      if (isKept) cells.push({ header, value });
    }
    return cells.length > 0 ? { cells, filled, hash } : undefined;
  }
}
