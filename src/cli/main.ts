import path from 'node:path';
import { Config, run, settings } from '@oclif/core';
import { codeOf } from '../model/errors';
import { reportFailure } from './failure';

const PACKAGE_ROOT = path.resolve(__dirname, '../../..');

/** Runs the command line, and sets the exit code. */
export async function main(argv: string[]): Promise<void> {
  // A reader that has had enough, such as `head`, is no failure.
  process.stdout.on('error', (error) => process.exit(codeOf(error) === 'EPIPE' ? 0 : reportFailure(error)));
  process.stderr.on('error', () => undefined);
  settings.enableAutoTranspile = false;
  try {
    await run(argv, await Config.load({ root: PACKAGE_ROOT, devPlugins: false, userPlugins: false }));
  } catch (error) {
    process.exitCode = reportFailure(error);
  }
}
