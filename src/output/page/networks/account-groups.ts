// The groups of `--groups`, and the camps. What is found in the network is found before `--ignore` and `--group`, as
// the commands find it, so that camp 1 is the same in the picture, in the scope and in a comparison.
import { findGroups, foundKindOf, NO_GROUP } from '../../../networks/find-groups';
import type { GroupOptions, Grouping } from '../../../networks/mentions/groups';
import { userGroups } from '../../../networks/mentions/groups';
import type { MentionOptions } from '../../../networks/mentions/links';
import { mentionNetwork } from '../../../networks/mentions/mention-network';
import type { Network } from '../../../networks/network';
import type { QuestionContext } from '../../../scope/context';

/** In a larger network, the search for camps would hold up every page. */
const MOST_EDGES_FOR_CAMPS_UNASKED = 50_000;

export interface AccountGroupOptions extends GroupOptions, MentionOptions {
  colourBy?: string;
}

export interface AccountGroups {
  groups?: Grouping;
  /** Each node's camp, from 0, or `NO_GROUP`. */
  camps?: Int32Array;
}

const carriedOver = (groupOf: Int32Array, from: Network, to: Network): Int32Array =>
  Int32Array.from(to.keys, (key) => groupOf[from.numberOf(key) ?? -1] ?? NO_GROUP);

async function campsOf(
  context: QuestionContext,
  built: Network,
  whole: Network,
  options: AccountGroupOptions,
): Promise<Int32Array | undefined> {
  const { undivided } = context;
  const network = undivided === context ? built : await mentionNetwork(undivided.withOwnWarnings(), options);
  if (network.size > MOST_EDGES_FOR_CAMPS_UNASKED && options.colourBy?.toLowerCase() !== 'camp') return undefined;
  const { groupOf, count } = await findGroups(network, { kind: 'camp' });
  return count > 0 ? carriedOver(groupOf, network, whole) : undefined;
}

/** `whole` is what `--ignore` leaves of `built`. */
export async function accountGroups(
  context: QuestionContext,
  built: Network,
  whole: Network,
  options: AccountGroupOptions,
): Promise<AccountGroups> {
  if (options.groups === undefined) return { camps: await campsOf(context, built, whole, options) };
  const network = foundKindOf(options.groups) ? built : whole;
  const named = await userGroups(context, network, options.groups, options);
  const groups = { ...named, groupOf: carriedOver(named.groupOf, network, whole) };
  if (groups.finding?.kind !== 'camp') return { groups, camps: await campsOf(context, built, whole, options) };
  return { groups, camps: groups.names.length > 0 ? groups.groupOf : undefined };
}
