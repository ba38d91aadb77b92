import { cellText } from '../model/column';
import { withoutControls } from './inert';

const FORMULA = /^[\t\r]|^\s*[=+\-@]/;
const PLAIN = /^[\w~][\w.:~-]*$/;
const TSV_ESCAPES: Record<string, string> = { '\t': '\\t', '\n': '\\n', '\r': '\\r', '\\': '\\\\' };

export const quoted = (text: string): string => `"${text.replaceAll('"', '""')}"`;

/** A leading apostrophe makes a spreadsheet show a cell as text that it would otherwise run. */
const defused = (text: string): string => withoutControls(FORMULA.test(text) ? `'${text}` : text);

const DIALECTS = {
  csv: { delimiter: ',', escape: (text: string) => (/[",;\t\n\r]/.test(text) ? quoted(text) : text) },
  tsv: {
    delimiter: '\t',
    escape: (text: string): string => {
      const escaped = text.replace(/[\t\n\r\\]/g, (character) => TSV_ESCAPES[character]);
      // Most readers take a cell that starts with a quote to be a quoted cell.
      return escaped.startsWith('"') ? quoted(escaped) : escaped;
    },
  },
};

export type Dialect = keyof typeof DIALECTS;

/** A dialect's delimiter, and how it writes a value. */
export function cellsOf(dialect: Dialect): { delimiter: string; cell: (value: unknown) => string } {
  const { delimiter, escape } = DIALECTS[dialect];
  const cell = (value: unknown): string => {
    if (typeof value === 'number') return String(value);
    const text = cellText(value);
    return PLAIN.test(text) ? text : escape(defused(text));
  };
  return { delimiter, cell };
}

/** The lines of a CSV or TSV file, the header first. */
export function* delimited<Row>(
  dialect: Dialect,
  columns: readonly (keyof Row & string)[],
  rows: Iterable<Row>,
): Generator<string, void> {
  const { delimiter, cell } = cellsOf(dialect);
  yield `${columns.map(cell).join(delimiter)}\n`;
  for (const row of rows) yield `${columns.map((column) => cell(row[column])).join(delimiter)}\n`;
}
