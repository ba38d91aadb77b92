import type { ColumnNote } from '../../reading';
import { FIELDS } from '../column-names';
import type { OwnColumns } from '../own-columns';
import type { Column } from '../profile';
import type { Choices } from './choices';

/** Given the table's `own` columns, it also says which attribute the column is kept as. */
export const noteOn = (column: Column, reason: string, own?: OwnColumns): ColumnNote => ({
  column: column.name,
  example: column.values.find((value) => value !== '[]') ?? column.values.at(0),
  reason,
  attribute: own?.kept.get(column),
});

/** What each field's column is and why, and then the columns that no field takes. */
export function explain(choices: Choices, own: OwnColumns): ColumnNote[] {
  const { mapping, reasons, refusals, unused } = choices;
  const used = FIELDS.flatMap((field) => {
    const column = mapping[field];
    return column ? { field, ...noteOn(column, reasons.get(field) ?? '') } : [];
  });
  const reasonFor = (column: Column): string => {
    if (!unused.includes(column)) return '--keep names it';
    return column.isEmpty ? 'the first rows leave it empty' : (refusals.get(column) ?? 'no field needs it');
  };
  const others = [...new Set([...unused, ...own.kept.keys()])];
  return [...used, ...others.map((column) => noteOn(column, reasonFor(column), own))];
}
