import { LineSplitter } from '../bytes/line-splitter';
import { CsvParser, type Dialect } from './csv-parser';
import { headerScore, HEADER_SEARCH_ROWS } from './header';

/** No line holds a line feed, so with it as the delimiter each line is one cell. */
const ONE_COLUMN = '\n';
const DELIMITERS = ['\t', ';', ',', '|', ONE_COLUMN];
const LINES_TRIED = 500;

/** Excel's hint above the header. */
export const SEPARATOR_HINT = /^"?sep=(.)"?[,;\t]*$/i;

interface Trial extends Dialect {
  width: number;
  namesKnown: number;
  /** The share of rows that have the usual width. */
  evenness: number;
  strayQuotes: number;
}

function tryDialect(lines: string[], dialect: Dialect): Trial {
  const rows: string[][] = [];
  let faults = 0;
  const parser = new CsvParser(dialect, {
    row: (cells) => void (cells.some((cell) => cell.trim() !== '') && rows.push(cells)),
    fault: () => void faults++,
  });
  lines.forEach((line, index) => parser.line(line, index + 1));
  parser.end();
  const counts = new Map<number, number>();
  for (const { length } of rows) counts.set(length, (counts.get(length) ?? 0) + 1);
  const widths = Array.from(counts, ([width, count]) => ({ width, count }));
  widths.sort((a, b) => b.count - a.count || b.width - a.width);
  const { width, count } = widths[0] ?? { width: 1, count: 0 };
  const namesKnown = Math.max(0, ...rows.slice(0, HEADER_SEARCH_ROWS).map(headerScore));
  // One column fits anything, so it wins only against delimiters that fit badly.
  const evenness = dialect.delimiter === ONE_COLUMN ? 0.4 : width === 1 ? 0 : count / (rows.length + faults);
  return { ...dialect, width, namesKnown, evenness, strayQuotes: parser.strayQuotes };
}

function withBestQuoting(lines: string[], doubled: Trial): Trial {
  if (doubled.strayQuotes === 0) return doubled;
  const { delimiter } = doubled;
  const backslash = tryDialect(lines, { delimiter, quoting: 'backslash' });
  if (backslash.strayQuotes < doubled.strayQuotes / 2) return backslash;
  if (delimiter !== '\t' && delimiter !== ONE_COLUMN) return doubled;
  // A writer that quotes leaves no strays, and one that does not leaves some cells that look quoted by chance.
  const quotedCells = lines.flatMap((line) => line.split(delimiter)).filter((cell) => /^"([^"]|"")*"$/.test(cell));
  return doubled.strayQuotes >= quotedCells.length ? tryDialect(lines, { delimiter, quoting: 'none' }) : doubled;
}

/** Finds the delimiter and the quoting under which a text's first lines make the most sense. */
export function sniffDialect(head: Buffer, lineEnd: number): Dialect {
  const lines: string[] = [];
  const splitter = new LineSplitter(lineEnd, (text) => void (lines.length < LINES_TRIED && lines.push(text ?? '')));
  splitter.push(head);
  splitter.end();
  const hinted = SEPARATOR_HINT.exec(lines[0] ?? '')?.[1];
  const [best] = (hinted ? [hinted] : DELIMITERS)
    .map((delimiter) => tryDialect(lines, { delimiter, quoting: 'doubled' }))
    .sort((a, b) => b.namesKnown - a.namesKnown || b.evenness - a.evenness);
  const { delimiter, quoting, width } = withBestQuoting(lines, best);
  return { delimiter, quoting, width };
}
