import { isPresent } from '../json/values';
import { valueOf } from './cells';
import { plainName, type Table } from './table';

/** Checking more values than this seldom changes a verdict. */
const VALUES_CHECKED = 200;
/** Words that say nothing at the start of a name, as in `tweet_retweet_count` or `metrics.like_count`. */
const IDLE_WORDS = /^(?:tweets?|twitter|post|status|data|json|legacy|attributes|record|(?:public)?metrics)+(?=.)/;

/** Gives a row's value in some column, or nothing if it is missing. */
export type CellReader = (cells: string[]) => string | undefined;

/** A column as the table's first rows show it. */
export class Column {
  readonly plain: string;
  /** The plain name without idle words at its start. */
  readonly stem: string;
  private knownCells?: (string | undefined)[];
  private knownValues?: string[];

  constructor(
    readonly index: number,
    readonly name: string,
    private readonly table: Table,
    /** Given for a column that is a part of the one at `index`, or that joins it to others. */
    readonly read: CellReader = (cells) => valueOf(cells[index]),
  ) {
    this.plain = plainName(name);
    this.stem = this.plain.replace(IDLE_WORDS, '');
  }

  /** One value for each row of the sample. */
  get cells(): (string | undefined)[] {
    this.knownCells ??= this.table.sample.map(({ cells }) => this.read(cells));
    return this.knownCells;
  }

  /** The values that are not missing. */
  get values(): string[] {
    this.knownValues ??= this.cells.filter(isPresent);
    return this.knownValues;
  }

  get isEmpty(): boolean {
    return this.values.length === 0;
  }

  /** Whether at least half of the rows have a value. */
  get isFilled(): boolean {
    return !this.isEmpty && this.values.length >= this.cells.length / 2;
  }

  /** How many different values it has. */
  get variety(): number {
    return new Set(this.values).size;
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

  /**
   * The share of rows in which this column's value and another's agree, or nothing if no row can tell. `agree` gives
   * nothing for a row that cannot.
   */
  agreement(
    other: readonly (string | undefined)[] | undefined,
    agree: (value: string, otherValue: string) => boolean | undefined,
  ): number | undefined {
    const verdicts: boolean[] = [];
    for (const [row, value] of this.cells.entries()) {
      const otherValue = other?.[row];
      const verdict = value === undefined || otherValue === undefined ? undefined : agree(value, otherValue);
      if (verdict !== undefined && verdicts.push(verdict) === VALUES_CHECKED) break;
    }
    return verdicts.length === 0 ? undefined : verdicts.filter(Boolean).length / verdicts.length;
  }

  /** A column with this one's values, and the other's where this has none. */
  orElse(other: Column): Column {
    const read: CellReader = (cells) => this.read(cells) ?? other.read(cells);
    return new Column(this.index, this.name, this.table, read);
  }
}

export const columnsOf = (table: Table): Column[] => table.names.map((name, index) => new Column(index, name, table));

/** The columns that go by any of `names`, in the order of the names. Those with idle words before one come last. */
export function columnsNamed(columns: Column[], names: string[]): Column[] {
  const rankOf = ({ plain, stem }: Column): number =>
    names.includes(plain) ? names.indexOf(plain) : names.length + names.indexOf(stem);
  return columns
    .filter(({ plain, stem }) => names.includes(plain) || names.includes(stem))
    .sort((a, b) => rankOf(a) - rankOf(b));
}
