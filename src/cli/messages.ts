// Everything but results goes to standard error.
import { withoutControls } from '../output/inert';
import { styled, terminalOf } from '../output/terminal';

let isStatusShown = false;

/** Shows a passing line on a terminal, in place of the last one. Empty text takes it away. */
export function showStatus(text: string): void {
  if (!process.stderr.isTTY || (!text && !isStatusShown)) return;
  process.stderr.write(`\r${text}\x1b[K`);
  isStatusShown = text !== '';
}

function print(label: string, style: 'red' | 'yellow', message: string): void {
  showStatus('');
  process.stderr.write(`${styled(terminalOf(process.stderr), style, label)}${withoutControls(message)}\n`);
}

export const printError = (message: string): void => print('Error: ', 'red', message);
export const printNotice = (message: string): void => print('', 'yellow', message);

export function printWarnings(warnings: readonly string[]): void {
  for (const warning of warnings) print('Warning: ', 'yellow', warning);
}

/** Advice for a person at a terminal. A script's log is spared it. */
export function printHint(hint: string): void {
  if (process.stderr.isTTY)
    process.stderr.write(`${styled(terminalOf(process.stderr), 'dim', withoutControls(hint))}\n`);
}
