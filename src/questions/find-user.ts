import { TweetgraphError } from '../errors';
import { bareHandle, foldHandle } from '../text/fold';
import { didYouMean } from '../text/suggest';
import type { Inquiry } from './inquiry';

/** Suggestions come from the busiest users, so that a slip in a huge collection stays cheap. */
const SUGGESTION_POOL = 200_000;

/** The label of the user with a handle, now or formerly, or else an id. */
async function labelOf(inquiry: Inquiry, typed: string): Promise<string | undefined> {
  const refs = [`@${foldHandle(typed)}`, bareHandle(typed)];
  const labels = await inquiry.engine.labelsOf(refs);
  return labels.get(refs[0]) ?? labels.get(refs[1]);
}

async function unknownUser(inquiry: Inquiry, typed: string, flag: string): Promise<string> {
  const known = await inquiry.within([]).traverse<{ user: string }>({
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

export async function requireUser(inquiry: Inquiry, typed: string, flag: string): Promise<string> {
  const label = await labelOf(inquiry, typed);
  if (label === undefined) throw new TweetgraphError(await unknownUser(inquiry, typed, flag));
  return label;
}

/** The labels of those users that exist, with a warning for each of the others. */
export async function findUsers(inquiry: Inquiry, typed: readonly string[], flag: string): Promise<string[]> {
  const labels: string[] = [];
  for (const name of typed) {
    const label = await labelOf(inquiry, name);
    if (label === undefined) inquiry.warn(await unknownUser(inquiry, name, flag));
    else labels.push(label);
  }
  return labels;
}
