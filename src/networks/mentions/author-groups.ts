// The groups of `--groups` as lists of authors, since a tweet's group is its author's.
import { TweetgraphError, UsageError } from '../../model/errors';
import { listOf } from '../../model/options';
import { didYouMean } from '../../model/text/suggest';
import type { Condition } from '../../model/traversal';
import { someOf } from '../../model/text/wording';
import type { QuestionContext } from '../../scope/context';
import type { Scope } from '../../scope/scope';
import { checkGroup } from '../../scope/scope';
import { foundKindOf, NO_GROUP } from '../find-groups';
import type { Network } from '../network';
import type { Grouping } from './groups';
import { groupInRow, namedGroups, undividedGroups } from './groups';
import { authorsAlone } from './mention-network';

export interface AuthorGroup {
  /** Its name, or the number of a camp or a community. */
  name: string | number;
  keys: string[];
}

export const postedBy = (keys: readonly string[]): Condition => ({
  some: [{ field: 'authorKey', is: 'in', values: keys }],
});

async function groupedAccounts(
  context: QuestionContext,
  groups: string,
  scope: Scope,
): Promise<{ network: Network; grouping: Grouping }> {
  if (context.edgeList) return undividedGroups(context, groups, scope);
  // The accounts may have an attribute that is named `camp`.
  const isOwn = (await context.attributes()).some(({ name, ofAccounts }) => ofAccounts && name === foundKindOf(groups));
  if (foundKindOf(groups) && !isOwn) return undividedGroups(context, groups, scope);
  // The user's own groups need no edges, and hold authors who have none.
  const everyone = context.undivided.within([]);
  const network = await authorsAlone(everyone);
  return { network, grouping: await namedGroups(everyone, network, groups, scope) };
}

/** The groups, the largest first. */
export async function authorGroups(context: QuestionContext, groups: string, scope: Scope): Promise<AuthorGroup[]> {
  if (context.edgeList?.isUndirected) {
    throw new TweetgraphError(
      `The edges of ${context.edgeList.name} have no direction, so no edge is by a group. "mentions flows" counts the links among groups.`,
    );
  }
  const { network, grouping } = await groupedAccounts(context, groups, scope);
  const found = grouping.names.map((_name, group): AuthorGroup => ({ name: groupInRow(grouping, group), keys: [] }));
  grouping.groupOf.forEach((group, node) => {
    if (group !== NO_GROUP) found[group].keys.push(network.keys[node]);
  });
  return found;
}

function groupNamed(known: readonly AuthorGroup[], typed: string, groups: string): AuthorGroup {
  const names = known.map(({ name }) => String(name));
  const exact = names.indexOf(typed);
  const place = exact >= 0 ? exact : names.findIndex((name) => name.toLowerCase() === typed.toLowerCase());
  if (place >= 0) return known[place];
  const numbered = known.length > 2 && typeof known[0].name === 'number';
  const listed = numbered ? `1 to ${known.length}` : someOf(names);
  const choices = known.length > 0 ? ` Its groups are ${listed}.` : ' It has no groups in these tweets.';
  const nearest = numbered ? '' : didYouMean(typed, names);
  throw new UsageError(`--group: --groups ${groups} has no group "${typed}".${choices}${nearest}`);
}

/** The groups that `--group` names, or all if it names none. */
export async function chosenGroups(context: QuestionContext, groups: string, scope: Scope): Promise<AuthorGroup[]> {
  const known = await authorGroups(context, groups, scope);
  const typed = listOf(scope.group).map(String);
  if (typed.length === 0) return known;
  // The flag parts names at commas, and a name may hold one.
  const bare = (text: string): string => text.replace(/,\s*/g, ',');
  const withCommas = known.find(({ name }) => bare(String(name)) === bare(typed.join(',')));
  const chosen = new Set(withCommas ? [withCommas] : typed.map((name) => groupNamed(known, name, groups)));
  return known.filter((group) => chosen.has(group));
}

/** Narrows a context to the tweets of `--group`. */
export async function narrowToGroups(context: QuestionContext, scope: Scope): Promise<QuestionContext> {
  checkGroup(scope);
  if (scope.groups === undefined || listOf(scope.group).length === 0) return context;
  const authors = (await chosenGroups(context, scope.groups, scope)).flatMap(({ keys }) => keys);
  const narrowed = context.divided(postedBy(authors), { authors });
  if (context.edgeList) return narrowed;
  await context.warnOfMissing('author', '--group');
  if ((await narrowed.unexplained().count()) === 0) {
    context.warn(`No tweet in scope is by a member of --group ${listOf(scope.group).join(',')}.`);
  }
  return narrowed;
}
