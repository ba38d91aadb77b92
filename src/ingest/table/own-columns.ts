// The columns of a table that no field takes, which become attributes.
import { foldAttribute } from '../../model/attributes';
import type { Cell, OwnCells } from '../../model/post';
import { cellHash } from '../../model/records/ranks';
import { compareText } from '../../model/text/order';
import type { Sink } from '../sink';
import { unguarded, valueOf } from './cells';
import type { CellReader, Column } from './profile';

/** What pandas and R call a column that had no header, which holds row numbers. */
const NO_HEADER = /^(?:|Unnamed: \d+(?:\.\d+)*|\.\.\.\d+)$/;

interface OwnColumn {
  header: string;
  name: string;
  read: CellReader;
}

/** `None` says that a field is missing, but is a common label. */
function cellIn(cell: string | undefined): string | undefined {
  const value = cell === 'None' ? cell : valueOf(cell);
  return value && unguarded(value);
}

/** Gives each column a header of its own: the second `label` is `label_2`. */
function named(columns: readonly Column[]): OwnColumn[] {
  const taken = new Set<string>();
  return columns.map((column) => {
    const written = column.name.replace(/[\s\p{Cc}]+/gu, ' ').trim();
    let header = written;
    for (let count = 2; taken.has(foldAttribute(header)); count++) header = `${written}_${count}`;
    const name = foldAttribute(header);
    taken.add(name);
    return { header, name, read: (cells) => cellIn(cells[column.index]) };
  });
}

export class OwnColumns {
  private readonly columns: OwnColumn[];

  constructor(unused: readonly Column[], sink: Sink) {
    const isWanted = sink.options.fields?.includes('attributes') ?? true;
    const withHeaders = isWanted ? unused.filter(({ name }) => !NO_HEADER.test(name)) : [];
    this.columns = named(withHeaders).sort((a, b) => compareText(a.name, b.name));
  }

  read(row: string[]): OwnCells | undefined {
    if (this.columns.length === 0) return undefined;
    const cells: Cell[] = [];
    let filled = 0;
    let hash = 0;
    for (const { header, read } of this.columns) {
      const value = read(row);
      if (value === undefined) continue;
      filled++;
      hash = cellHash(hash, value);
      cells.push({ header, value });
    }
    return cells.length > 0 ? { cells, filled, hash } : undefined;
  }
}
