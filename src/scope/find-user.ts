import { TweetgraphError, UsageError } from '../model/errors';
import type { User } from '../model/records/user-directory';
import { bareHandle, foldHandle } from '../model/text/fold';
import { didYouMean } from '../model/text/suggest';
import type { QuestionContext } from './context';

/** Suggestions come from the busiest users, so that a slip in a huge collection stays cheap. */
const SUGGESTION_POOL = 200_000;

export function requireNames(typed: readonly string[], flag: string): readonly string[] {
  const wrong = typed.find((name) => !/^\S+$/.test(bareHandle(name)));
  if (wrong === undefined) return typed;
  throw new UsageError(`${flag}: "${wrong}" is no handle or account id. Separate several with commas.`);
}

/** The user with a handle, now or formerly, or else an id. */
export async function lookUpUser(context: QuestionContext, typed: string): Promise<User | undefined> {
  const handle = `@${foldHandle(typed)}`;
  const id = bareHandle(typed);
  const users = await context.engine.usersOf([handle, id]);
  // Where one account is shown by the handle 12345 and another by that id, the `@` tells which is meant.
  const isIdMeant = users.get(id)?.label === typed.trim();
  return isIdMeant ? users.get(id) : (users.get(handle) ?? users.get(id));
}

async function unknownUser(context: QuestionContext, typed: string, flag: string): Promise<string> {
  const known = await context.within([]).traverse({
    by: ['user'],
    measures: { links: { take: 'count' } },
    order: ['links', 'user'],
    limit: SUGGESTION_POOL,
  });
  const handles = known.map(({ user }) => user);
  const suggestion = didYouMean(bareHandle(typed), handles);
  return `${flag}: there is no user "${typed}" in these tweets.${suggestion || ' Give a handle or an account id.'}`;
}

export async function requireAccount(context: QuestionContext, typed: string, flag: string): Promise<User> {
  const user = await lookUpUser(context, typed);
  if (!user) throw new TweetgraphError(await unknownUser(context, typed, flag));
  return user;
}

/** Those users that exist, with a warning for each of the others. */
export async function findAccounts(context: QuestionContext, typed: readonly string[], flag: string): Promise<User[]> {
  const users: User[] = [];
  for (const name of typed) {
    const user = await lookUpUser(context, name);
    if (user) users.push(user);
    else context.warn(await unknownUser(context, name, flag));
  }
  return users;
}

export const findUserKeys = async (
  context: QuestionContext,
  typed: readonly string[],
  flag: string,
): Promise<string[]> => (await findAccounts(context, typed, flag)).map(({ key }) => key);
