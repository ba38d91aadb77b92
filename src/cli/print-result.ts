import type { Format } from '../output/formats';
import { answerFormatOf, isTableFormat } from '../output/formats';
import type { Result } from '../output/render';
import { render } from '../output/render';
import { PLAIN_TEXT, terminalOf } from '../output/terminal';
import { writeOutput } from '../output/write-file';
import { printWarnings } from './messages';
import { nameOf } from '../model/column';
import { writeTable } from '../output/tables/write-table';

export interface OutputOptions {
  format?: Format;
  json?: boolean;
  output?: string;
}

export const formatOf = ({ format, json, output = '-' }: OutputOptions): Format =>
  json ? 'json' : (format ?? answerFormatOf(output));

/** Whether a person will read the result as it is printed. */
export const isForReading = (options: OutputOptions): boolean =>
  formatOf(options) === 'table' && (options.output ?? '-') === '-' && process.stdout.isTTY;

/** Writes rows where and how the flags ask, and the warnings to standard error. */
export async function printResult<Row>(result: Result<Row>, options: OutputOptions): Promise<void> {
  const { output = '-' } = options;
  const format = formatOf(options);
  const terminal = output === '-' ? terminalOf(process.stdout) : PLAIN_TEXT;
  if (isTableFormat(format)) await writeTable(output, format, result.columns.map(nameOf), result.rows);
  else await writeOutput(output, render(result, format, terminal));
  printWarnings(result.warnings);
}
