import type { EdgeList } from '../../model/edge-list';
import { TweetgraphError } from '../../model/errors';
import type { User } from '../../model/records/user-directory';
import { bareHandle, foldHandle } from '../../model/text/fold';
import { didYouMean } from '../../model/text/suggest';
import type { QuestionContext } from '../../scope/context';
import { requireAccount } from '../../scope/find-user';

function listedAccount({ name, keys, labels }: EdgeList, typed: string, flag: string): User {
  const isMeant = (candidate: string): boolean => foldHandle(candidate) === foldHandle(typed);
  const byLabel = labels.findIndex(isMeant);
  const place = byLabel >= 0 ? byLabel : keys.findIndex(isMeant);
  if (place >= 0) return { key: keys[place], label: labels[place] };
  const advice = didYouMean(bareHandle(typed), labels) || ' Give the label or the id of a node.';
  throw new TweetgraphError(`${flag}: there is no user "${typed}" in ${name}.${advice}`);
}

/** The account that a flag names, in the tweets or in a network file. */
export async function accountNamed(context: QuestionContext, typed: string, flag: string): Promise<User> {
  return context.edgeList ? listedAccount(context.edgeList, typed, flag) : requireAccount(context, typed, flag);
}
