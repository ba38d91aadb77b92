// Small files that accompany a question, such as its events or its keywords. They are read whole.
import { isUtf8 } from 'node:buffer';
import fs from 'node:fs';
import { Readable } from 'node:stream';
import { buffer } from 'node:stream/consumers';
import { fileError, TweetgraphError } from '../../model/errors';
import { LF } from '../bytes/ascii';
import { gunzip } from '../bytes/gunzip';
import { peek, startsWith } from '../bytes/peek';
import { toUtf8 } from '../bytes/to-utf8';
import { wholeOf } from '../files/input';
import { Sink } from '../sink';
import { CsvParser } from '../table/csv-parser';
import { SEPARATOR_HINT, sniffDialect } from '../table/dialect';

const MOST_BYTES = 64 * 1024 * 1024;
const GZIP = '\x1f\x8b';

export interface SideOptions {
  /** For a file that is not UTF-8. One that is stays so, since the encoding may be meant for the tweets alone. */
  encoding?: string;
  /** Hears that the encoding was guessed. */
  warn?: (message: string) => void;
}

async function bytesOf(file: string): Promise<Buffer> {
  try {
    const [head, bytes] = await peek(fs.createReadStream(file), ({ length }) => length >= GZIP.length);
    const refuse = (reason: string): never => {
      throw new TweetgraphError(`${file}: ${reason}. Get a whole copy.`);
    };
    const whole = await wholeOf(startsWith(head, GZIP) ? gunzip(bytes, refuse) : bytes, MOST_BYTES);
    if (whole) return whole;
    throw new TweetgraphError(`${file} is over 64 MB, too large for a list. Is it the file that you meant?`);
  } catch (error) {
    throw fileError('read', file, error);
  }
}

/** The file's text, from any encoding that tweets may have, with every line ending in a line feed. */
export async function readSideText(file: string, { encoding, warn }: SideOptions = {}): Promise<string> {
  const bytes = await bytesOf(file);
  const sink = new Sink(file, { encoding: isUtf8(bytes) ? undefined : encoding });
  const decoded = await buffer(await toUtf8(Readable.from([bytes]), sink));
  for (const warning of sink.report.warnings) warn?.(warning);
  return decoded.toString().replace(/\r\n?/g, '\n');
}

export interface SideRow {
  cells: string[];
  line: number;
}

/** The rows of a table with any usual delimiter, trimmed, and without the empty ones. */
export function sideRows(text: string, file: string): SideRow[] {
  const rows: SideRow[] = [];
  const parser = new CsvParser(sniffDialect(Buffer.from(`${text}\n`), LF), {
    row(written, line) {
      const cells = written.map((cell) => cell.trim());
      if (cells.some((cell) => cell !== '')) rows.push({ cells, line });
    },
    fault(reason, line) {
      throw new TweetgraphError(`${file}, line ${line}: ${reason}. Correct the line.`);
    },
  });
  text.split('\n').forEach((line, i) => (i > 0 || !SEPARATOR_HINT.test(line)) && parser.line(line, i + 1));
  parser.end();
  return rows;
}

const MOST_TITLE_ROWS = 10;

/** The rows from the header on, without any title above it. All of them if no early row has those columns. */
export function fromHeader(rows: SideRow[], columns: readonly RegExp[]): SideRow[] {
  const isHeader = ({ cells }: SideRow): boolean => columns.every((name) => cells.some((cell) => name.test(cell)));
  return rows.slice(Math.max(0, rows.slice(0, MOST_TITLE_ROWS).findIndex(isHeader)));
}

/** The value in a text of YAML or JSON, with every scalar left as text. */
export async function sideValue(text: string, file: string): Promise<unknown> {
  const { parseYaml, YamlError } = await import('../text/yaml');
  try {
    return parseYaml(text).value;
  } catch (error) {
    if (!(error instanceof YamlError)) throw error;
    throw new TweetgraphError(`${file} is not valid JSON or YAML: ${error.message} at line ${error.line}. Correct it.`);
  }
}
