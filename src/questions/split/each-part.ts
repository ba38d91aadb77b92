// A split: the same work, once in each part of the tweets.
import { TweetgraphError } from '../../model/errors';
import { counted } from '../../model/text/wording';
import type { PartOfSplit, QuestionContext } from '../../scope/context';
import type { Scope } from '../../scope/scope';
import { listed } from '../../scope/uncollected';
import { findParts } from './find-parts';
import type { PartName, SplitOptions } from './options';
import { PartWarnings } from './part-warnings';
import { SharedTraversals } from './shared-traversals';

export interface PartResult<Result> {
  part: PartName;
  result: Result;
}

/** An error with a cause came from a store or a file. One without is about the tweets, such as that a user has none. */
const isRefusal = (error: unknown): error is TweetgraphError =>
  error instanceof TweetgraphError && error.cause === undefined;

/** Does some work in each part. A part in which it is refused gets a warning, unless it is refused in all. */
export async function inEachPart<Result>(
  context: QuestionContext,
  options: SplitOptions & Scope,
  work: (tweets: QuestionContext) => Promise<Result>,
): Promise<PartResult<Result>[]> {
  const parts = await findParts(context, options);
  const traversals = new SharedTraversals(context, parts);
  const warnings = new PartWarnings(parts.length);
  const results: PartResult<Result>[] = [];
  const refusals: TweetgraphError[] = [];
  for (const part of parts) {
    const { name, condition, period = context.focus.period, authors = context.focus.authors } = part;
    const ofSplit: PartOfSplit = {
      unsplit: context,
      parts: parts.length,
      runner: traversals.runnerFor(part),
      addToWarning: (count, wording) => warnings.addCount(name, count, wording),
    };
    const tweets = context.divided(condition, { period, authors }, ofSplit);
    try {
      results.push({ part: name, result: await work(tweets) });
    } catch (error) {
      if (!isRefusal(error)) throw error;
      refusals.push(error);
      tweets.warn(error.message);
    }
    for (const warning of tweets.warnings) warnings.add(name, warning);
  }
  if (results.length === 0 && refusals.length > 0) throw refusals[0];
  for (const warning of warnings.all()) context.warn(warning);
  return results;
}

/** The rows of each part in turn, each with its part's name. */
export async function rowsOfEachPart<Row>(
  context: QuestionContext,
  options: SplitOptions & Scope & { limit?: number },
  rowsIn: (tweets: QuestionContext) => Promise<Row[]>,
): Promise<(Row & { part: PartName })[]> {
  const answers = await inEachPart(context, options, rowsIn);
  const empty = answers.filter(({ result }) => result.length === 0).map(({ part }) => String(part));
  if (empty.length > 0 && options.limit !== 0)
    context.warn(`No rows for ${counted(empty.length, 'part')}: ${listed(empty)}.`);
  return answers.flatMap(({ part, result }) => result.map((row) => ({ part, ...row })));
}
