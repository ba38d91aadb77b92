import { oneLine } from './inert';
import { isNumeric, readable } from './readable';

// An underscore inside a word is no emphasis, and handles are full of them.
const MARKUP = /[\\`*[\]|~$]|(?<![\p{L}\p{N}])_|_(?![\p{L}\p{N}])/gu;

export const escaped = (text: string): string =>
  text.replace(MARKUP, '\\$&').replaceAll('&', '&amp;').replaceAll('<', '&lt;').replaceAll('>', '&gt;');

const line = (cells: string[]): string => `| ${cells.join(' | ')} |\n`;

/** The lines of a GitHub-flavoured Markdown table. */
export function* markdown<Row>(
  columns: readonly (keyof Row & string)[],
  rows: readonly Row[],
): Generator<string, void> {
  const values = columns.map((column) => rows.map((row) => row[column]));
  const cells = values.map(readable);
  yield line(columns.map((column) => escaped(oneLine(column))));
  yield line(values.map((column) => (isNumeric(column) ? '---:' : '---')));
  for (let row = 0; row < rows.length; row++) yield line(cells.map((column) => escaped(column[row])));
}
