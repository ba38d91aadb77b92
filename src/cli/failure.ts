import { Errors } from '@oclif/core';
import { codeOf, fileError, messageOf, TweetgraphError, UsageError } from '../model/errors';
import { didYouMean } from '../model/text/suggest';
import { printError } from './messages';

/** What oclif's parser attaches to its errors. */
interface ParseFailure {
  flags?: string[];
  parse?: { input?: { flags?: Record<string, { allowNo?: boolean }>; context?: { id?: string } } };
}

function usageMessage(error: Error & ParseFailure): string {
  const { flags = {}, context } = error.parse?.input ?? {};
  const help = context?.id ? `\nSee: tweetgraph ${context.id.replaceAll(':', ' ')} --help` : '';
  const [unknown] = error.message.startsWith('Nonexistent flag') ? (error.flags ?? []) : [];
  if (unknown === undefined) {
    const lines = error.message.split('\n').filter((line) => !/^(See more help|The following error)/.test(line));
    return (
      lines
        .map((line) =>
          line
            .trim()
            .replace(/^Parsing /, '')
            .replace(/required flag /, 'required flag --'),
        )
        .join(' ') + help
    );
  }
  const known = Object.entries(flags).flatMap(([name, { allowNo }]) => [
    `--${name}`,
    ...(allowNo ? [`--no-${name}`] : []),
  ]);
  return `There is no flag ${unknown}.${didYouMean(unknown.split('=')[0], known)}${help}`;
}

/** Prints a failure with no stack trace, and gives the exit code for it. */
export function reportFailure(thrown: unknown): number {
  const error = fileError('write', 'the output', thrown);
  if (error instanceof Errors.ExitError) return error.oclif.exit ?? 1;
  const isFault = !(error instanceof TweetgraphError || error instanceof Errors.CLIError);
  // DEBUG may be set for the sake of another program, so it adds nothing to an ordinary failure.
  if (process.env.TWEETGRAPH_DEBUG || (process.env.DEBUG && isFault)) console.error(error);
  if (error instanceof TweetgraphError) {
    printError(error.message);
    return error instanceof UsageError ? 2 : 1;
  }
  if (error instanceof Errors.CLIError) {
    printError(usageMessage(error));
    return 2;
  }
  printError(`${messageOf(error)}\nThis is a fault in tweetgraph. Set TWEETGRAPH_DEBUG=1 to see where it arose.`);
  return 1;
}

/** Ends the run when standard output cannot be written. A reader that has had enough, such as `head`, is no failure. */
export function exitOnOutputError(error: unknown): never {
  process.exit(codeOf(error) === 'EPIPE' ? 0 : reportFailure(fileError('write', 'standard output', error)));
}
