import { valueOf } from './cells';
import { plainName, type Table } from './table';

/** Checking more values than this seldom changes a verdict. */
const VALUES_CHECKED = 200;

/** A column as the table's first rows show it. */
export class Column {
  readonly plain: string;
  private known?: string[];

  constructor(
    readonly index: number,
    readonly name: string,
    private readonly table: Table,
  ) {
    this.plain = plainName(name);
  }

  /** The values that are not missing. */
  get values(): string[] {
    this.known ??= this.table.sample.flatMap(({ cells }) => valueOf(cells[this.index]) ?? []);
    return this.known;
  }

  /** The share of the values that pass a check: 0 for an empty column. */
  share(check: (value: string) => boolean): number {
    const step = Math.ceil(this.values.length / VALUES_CHECKED);
    const checked = this.values.filter((_, index) => index % step === 0);
    return checked.filter(check).length / Math.max(1, checked.length);
  }

  /** Whether a check holds for at least half of the values. */
  mostly(check: (value: string) => boolean): boolean {
    return this.share(check) >= 0.5;
  }
}

export const columnsOf = (table: Table): Column[] => table.names.map((name, index) => new Column(index, name, table));

/** The columns that go by any of `names`, in the order of the names. */
export const columnsNamed = (columns: Column[], names: string[]): Column[] =>
  names.flatMap((name) => columns.filter(({ plain }) => plain === name));
