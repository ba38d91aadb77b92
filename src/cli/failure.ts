import { Errors } from '@oclif/core';
import { fileError, messageOf, TweetgraphError, UsageError } from '../model/errors';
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
  if (process.env.TWEETGRAPH_DEBUG) console.error(error);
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
