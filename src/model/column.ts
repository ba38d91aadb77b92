/** A column of an answer: a field's name, or the name with `bar` to draw its numbers as bars in a table. */
export type Column<Row> = (keyof Row & string) | { name: keyof Row & string; bar?: boolean };

export const nameOf = <Row>(column: Column<Row>): keyof Row & string =>
  typeof column === 'object' ? column.name : column;

/** A value as text, with nothing for a missing one. */
export function cellText(value: unknown): string {
  if (typeof value === 'string') return value;
  if (value === null || value === undefined) return '';
  if (Array.isArray(value) && value.every((item) => typeof item === 'string')) return value.join(', ');
  return JSON.stringify(value);
}
