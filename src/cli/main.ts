import path from 'node:path';
import { Config, run, settings } from '@oclif/core';
import { cleanUpWith } from '../model/temporary-files';
import { cleanAfterKill } from './cleaner';
import { exitOnOutputError, reportFailure } from './failure';

const PACKAGE_ROOT = path.resolve(__dirname, '../../..');

/** Runs the command line, and sets the exit code. */
export async function main(argv: string[]): Promise<void> {
  // It goes first, because oclif's own listener throws the error.
  process.stdout.prependListener('error', exitOnOutputError);
  process.stderr.on('error', () => undefined);
  cleanUpWith(cleanAfterKill);
  settings.enableAutoTranspile = false;
  try {
    await run(argv, await Config.load({ root: PACKAGE_ROOT, devPlugins: false, userPlugins: false }));
  } catch (error) {
    process.exitCode = reportFailure(error);
  }
}
