import { TweetgraphError } from '../model/errors';
import { bareHandle, foldHandle } from '../model/text/fold';
import { didYouMean } from '../model/text/suggest';
import type { QuestionContext } from './context';

/** Suggestions come from the busiest users, so that a slip in a huge collection stays cheap. */
const SUGGESTION_POOL = 200_000;

/** The label of the user with a handle, now or formerly, or else an id. */
async function labelOf(context: QuestionContext, typed: string): Promise<string | undefined> {
  const refs = [`@${foldHandle(typed)}`, bareHandle(typed)];
  const labels = await context.engine.labelsOf(refs);
  return labels.get(refs[0]) ?? labels.get(refs[1]);
}

async function unknownUser(context: QuestionContext, typed: string, flag: string): Promise<string> {
  const known = await context.within([]).traverse<{ user: string }>({
    by: ['user'],
    measures: { links: { take: 'count' } },
    order: ['links', 'user'],
    limit: SUGGESTION_POOL,
  });
  const suggestion = didYouMean(
    bareHandle(typed),
    known.map(({ user }) => user),
  );
  return `${flag}: there is no user "${typed}" in these tweets.${suggestion || ' Give a handle or an account id.'}`;
}

export async function requireUser(context: QuestionContext, typed: string, flag: string): Promise<string> {
  const label = await labelOf(context, typed);
  if (label === undefined) throw new TweetgraphError(await unknownUser(context, typed, flag));
  return label;
}

/** The labels of those users that exist, with a warning for each of the others. */
export async function findUsers(context: QuestionContext, typed: readonly string[], flag: string): Promise<string[]> {
  const labels: string[] = [];
  for (const name of typed) {
    const label = await labelOf(context, name);
    if (label === undefined) context.warn(await unknownUser(context, name, flag));
    else labels.push(label);
  }
  return labels;
}
