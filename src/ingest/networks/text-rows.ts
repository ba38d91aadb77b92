import { CsvParser, ROW_TOO_LARGE, type RowListener } from '../table/csv-parser';

/** Stands for any run of spaces and tabs. */
export const SPACES = ' ';

/** SNAP and NetworkX comment with `#`, KONECT and Matrix Market with `%`. NetworkX starts with the script's name. */
const OPENING_COMMENT = /^(?:%|#(?![\p{L}\p{N}_])|#\S*(?:\s+\S+){3}|#\S+\.py\b)/u;
/** Among the rows, a mark straight before a word belongs to a node's name. */
const LATER_COMMENT = /^[#%]+(?:\s|$)/;
const QUOTED_OR_BARE = /"([^"]*)"|\S+/g;

/** NetworkX ends a line with a dict, which has spaces and commas of its own. */
function splitAroundDict(text: string, delimiter: string): string[] | undefined {
  const start = text.endsWith('}') ? text.indexOf(`${delimiter}{`) : -1;
  return start < 0 ? undefined : [...text.slice(0, start).split(delimiter), text.slice(start + 1)];
}

function splitAtSpaces(text: string): string[] {
  if (text.includes('"')) return Array.from(text.matchAll(QUOTED_OR_BARE), ([whole, quoted]) => quoted ?? whole);
  const cells = text.split(' ');
  const isSinglySpaced = !cells.includes('') && !text.includes('\t');
  return isSinglySpaced ? cells : text.trim().split(/[ \t]+/);
}

/** Turns the lines of an edge list into rows, without its comments and empty lines. */
export class TextRows {
  private readonly parser: CsvParser;
  private hasRows = false;

  constructor(
    private readonly delimiter: string,
    private readonly listener: RowListener & { comment?(text: string): void },
    width?: number,
  ) {
    this.parser = new CsvParser(
      { delimiter, quoting: 'doubled', width },
      {
        row(cells, line) {
          if (cells.some((cell) => cell.trim() !== '')) listener.row(cells, line);
        },
        fault: (reason, line) => listener.fault(reason, line),
      },
    );
  }

  line(text: string | undefined, number: number): void {
    const { delimiter, listener, parser } = this;
    if (text === undefined) return listener.fault(ROW_TOO_LARGE, number);
    if (parser.isInRow) return parser.line(text, number);
    const isMarked = text[0] === '#' || text[0] === '%';
    if (isMarked && (this.hasRows ? LATER_COMMENT : OPENING_COMMENT).test(text)) return listener.comment?.(text);
    this.hasRows ||= text.trim() !== '';
    const withDict = splitAroundDict(text, delimiter);
    if (withDict) listener.row(withDict, number);
    else if (delimiter !== SPACES) parser.line(text, number);
    else if (text.trim() !== '') listener.row(splitAtSpaces(text), number);
  }

  end(): void {
    this.parser.end();
  }
}
