import { excerpt } from '../../faults';
import { isPresent } from '../../json/values';
import { decodeEntities } from '../../text/html';
import { unguarded } from '../cells';
import { COLUMN_NAMES, type Field } from '../column-names';
import { nestedColumnsOf } from '../nested-columns';
import { type Column, columnsNamed, columnsOf } from '../profile';
import type { Table } from '../table';
import { type Repair, repaired } from '../text-repairs';

export type Mapping = Partial<Record<Field, Column>>;

/** A share, for a reason. */
export const percent = (share: number): string => `${Math.round(share * 100)}%`;

/** Which column of a table holds each field, why, and what is in doubt. It is settled by the first rows alone. */
export class Choices {
  readonly mapping: Mapping = {};
  readonly reasons = new Map<Field, string>();
  /** Why a column was not taken for a field that its name suggests. */
  readonly refusals = new Map<Column, string>();
  /** Columns that give a field in some rows, in place of the column that is chosen for it. */
  readonly alsoRead = new Set<Column>();
  /** Warnings, each with a column, an example and the flag to give. */
  readonly doubts: string[] = [];
  /** The table's own columns, which are those that are searched by their values. */
  readonly outerColumns: Column[];
  /** Those, and the keys of the objects in their cells. */
  readonly columns: Column[];
  /** What is undone in the text. */
  repairs: Repair[] = [];
  /** The sample's texts as they will be read, one for each row. */
  texts: (string | undefined)[] = [];
  /** The fields that `--column` has settled, with a column or with none. */
  private readonly given = new Set<Field>();

  constructor(readonly table: Table) {
    this.outerColumns = columnsOf(table);
    this.columns = [...this.outerColumns, ...nestedColumnsOf(this.outerColumns, table)];
  }

  give(field: Field, column: Column | undefined): void {
    if (column) this.take(field, column, `--column ${field} names it`);
    this.given.add(field);
  }

  isGiven(field: Field): boolean {
    return this.given.has(field);
  }

  /** Whether a column is still to be found for a field. */
  lacks(field: Field): boolean {
    return !this.given.has(field) && this.mapping[field] === undefined;
  }

  take(field: Field, column: Column, reason: string): void {
    if (this.given.has(field)) return;
    this.mapping[field] = column;
    this.reasons.set(field, reason);
  }

  /** Takes a column on evidence that does not settle it, and says so. */
  takeInDoubt(field: Field, column: Column, reason: string): void {
    if (this.given.has(field)) return;
    this.take(field, column, reason);
    this.doubts.push(
      `took the column ${this.shown(column)} as the ${field}, since ${reason}. ` +
        `If that is wrong, give --column ${field}=${this.placeholder} or --column ${field}=none.`,
    );
  }

  /** Notes why a column does not hold a field, and gives the field up if it was taken for it. */
  refuse(field: Field, column: Column, reason: string): void {
    if (this.given.has(field)) return;
    if (this.mapping[field] === column) delete this.mapping[field];
    if (!this.refusals.has(column)) this.refusals.set(column, `not the ${field}: ${reason}`);
  }

  /** The candidates in which `faultOf` finds no fault. The others are refused with theirs. */
  sound(field: Field, candidates: Column[], faultOf: (column: Column) => string | undefined): Column[] {
    return candidates.filter((column) => {
      const fault = faultOf(column);
      if (fault !== undefined) this.refuse(field, column, fault);
      return fault === undefined;
    });
  }

  isFree(column: Column): boolean {
    if (this.alsoRead.has(column)) return false;
    return !Object.values(this.mapping).some(({ index, name }) => index === column.index && name === column.name);
  }

  /** The table's own columns of which no field takes any part. */
  get unused(): Column[] {
    const used = new Set([...Object.values(this.mapping), ...this.alsoRead].map(({ index }) => index));
    return this.outerColumns.filter(({ index }) => !used.has(index));
  }

  /** The unused columns that have one of a field's usual names, the likeliest first. */
  named(field: Field): Column[] {
    return columnsNamed(this.columns, COLUMN_NAMES[field]).filter((column) => this.isFree(column));
  }

  /** The unused columns that most rows fill, without those whose names match `excluded`. */
  filled(excluded: RegExp): Column[] {
    return this.outerColumns.filter((column) => !excluded.test(column.plain) && this.isFree(column) && column.isFilled);
  }

  /** A cell of text as the tweet had it. */
  textIn(cell: string): string {
    return decodeEntities(repaired(unguarded(cell), this.repairs));
  }

  /** A column's name with an example, for a warning. */
  shown({ name, values }: Column, example = values.find(isPresent)): string {
    return `${excerpt(name)} (${excerpt(example ?? '', 40)})`;
  }

  /** What stands for a column in the advice to give `--column`. */
  get placeholder(): string {
    return this.table.hasHeader ? 'NAME' : 'NUMBER';
  }
}

/** Names of columns about the account, other tweets or the collecting, whose values can pass for a tweet's own. */
export const NOT_THE_TWEET =
  /user|author|account(?!status)|profile|bio|descr|join|since|collect|retriev|scrap|saved|updat|insert|quot|retweet|repl|parent|conversation|thread|location|place|zone|source|name|reason|label|query/;
