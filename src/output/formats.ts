import path from 'node:path';
import { UsageError } from '../model/errors';
import { eitherOf } from '../model/text/wording';

export const FORMATS = ['table', 'csv', 'tsv', 'jsonl', 'md', 'xlsx', 'parquet'] as const;

/** `json` is the whole answer, warnings included, as one object. */
export type Format = (typeof FORMATS)[number] | 'json';

/** The formats that hold one table and nothing else. */
export const TABLE_FORMATS = ['csv', 'tsv', 'xlsx', 'parquet'] as const;
export type TableFormat = (typeof TABLE_FORMATS)[number];

export const isTableFormat = (format: string): format is TableFormat => TABLE_FORMATS.some((one) => one === format);

/** The endings of the files that an answer can be written to. */
const ANSWER_ENDINGS: Record<string, Format> = {
  csv: 'csv',
  tsv: 'tsv',
  xlsx: 'xlsx',
  parquet: 'parquet',
  json: 'json',
  jsonl: 'jsonl',
  ndjson: 'jsonl',
  md: 'md',
  txt: 'table',
  table: 'table',
};

export const isGzipName = (file: string): boolean => /\.gz$/i.test(file);

/** The ending that names a file's format: `csv` for `top.CSV.gz`. It is empty for `top`, and for `top.2024`. */
export function endingOf(file: string): string {
  const ending = path.extname(file.replace(/\.gz$/i, '')).slice(1).toLowerCase();
  return /[a-z]/.test(ending) ? ending : '';
}

/** The format that a file's name asks for, or nothing if it has no ending. An ending that is not listed is refused. */
export function formatByName<Named extends string>(
  file: string,
  endings: Record<string, Named>,
  otherwise = '',
): Named | undefined {
  const ending = endingOf(file);
  if (ending === '') return undefined;
  if (Object.hasOwn(endings, ending)) return endings[ending];
  const choices = eitherOf(Object.keys(endings).map((known) => `.${known}`));
  throw new UsageError(
    `Cannot write ${file}: .${ending} is not a format of this output. End the name in ${choices}${otherwise}. ` +
      'Adding .gz compresses the file.',
  );
}

/** For formats whose endings are their own names. */
export const asEndings = <Named extends string>(formats: readonly Named[]): Record<string, Named> =>
  Object.fromEntries(formats.map((format) => [format, format]));

export const answerFormatOf = (file: string): Format =>
  formatByName(file, ANSWER_ENDINGS, ', or give --format') ?? 'table';

/** For a table that goes with an export, such as that of its nodes. */
export const tableFormatOf = (file: string): TableFormat =>
  formatByName(file, { ...asEndings(TABLE_FORMATS), txt: 'csv' }) ?? 'csv';
