import type { Format } from '../output/formats';
import { formatOfFile } from '../output/formats';
import type { Result } from '../output/render';
import { render } from '../output/render';
import { PLAIN_TEXT, terminalOf } from '../output/terminal';
import { writeOutput } from '../output/write-file';
import { printWarnings } from './messages';

export interface OutputOptions {
  format?: Format;
  json?: boolean;
  output?: string;
}

export const formatOf = ({ format, json, output = '-' }: OutputOptions): Format =>
  json ? 'json' : (format ?? formatOfFile(output) ?? 'table');

/** Whether a person will read the result as it is printed. */
export const isForReading = (options: OutputOptions): boolean =>
  formatOf(options) === 'table' && (options.output ?? '-') === '-' && process.stdout.isTTY;

/** Writes rows where and how the flags ask, and the warnings to standard error. */
export async function printResult<Row>(result: Result<Row>, options: OutputOptions): Promise<void> {
  const { output = '-' } = options;
  await writeOutput(
    output,
    render(result, formatOf(options), output === '-' ? terminalOf(process.stdout) : PLAIN_TEXT),
  );
  printWarnings(result.warnings);
}
