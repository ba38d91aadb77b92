import type { ColumnNote } from '../../reading';
import { FIELDS } from '../column-names';
import type { Column } from '../profile';
import type { Choices } from './choices';

/** What each field's column is and why, and then the columns that are left unused. */
export function explain(choices: Choices): ColumnNote[] {
  const { mapping, reasons, refusals } = choices;
  const noteOf = ({ name, values }: Column, reason: string): ColumnNote => ({
    column: name,
    example: values.find((value) => value !== '[]') ?? values.at(0),
    reason,
  });
  const used = FIELDS.flatMap((field) => {
    const column = mapping[field];
    return column ? { field, ...noteOf(column, reasons.get(field) ?? '') } : [];
  });
  const unused = choices.unused.map((column) =>
    noteOf(column, column.isEmpty ? 'the first rows leave it empty' : (refusals.get(column) ?? 'no field needs it')),
  );
  return [...used, ...unused];
}
