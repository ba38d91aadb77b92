import type { Pair } from '../../analysis/coordination/find-pairs';
import { findPairs } from '../../analysis/coordination/find-pairs';
import type { Group } from '../../analysis/coordination/groups';
import { groupsOf } from '../../analysis/coordination/groups';
import { compareNames, compareText } from '../../model/text/order';
import type { QuestionContext } from '../../scope/context';
import type { LoadedActions } from './load-actions';
import { loadActions } from './load-actions';
import type { CoordinationOptions } from './options';
import { settingsOf } from './options';
import { summaryOf } from './summary';

/** An account that is in a pair. */
export interface Member {
  key: string;
  label: string;
  /** Its place among all members, by name. */
  rank: number;
}

/** The pairs that pass, and what is needed to name them and to find their tweets. */
export interface Findings extends LoadedActions {
  /** The least likely first. In each, `a` is the account whose name sorts first. */
  pairs: Pair[];
  /** By the account's number. */
  members: Map<number, Member>;
  possiblePairs: number;
  /** What was left out, what was tested and what to try next. These are warnings too, and name no account. */
  summary: string[];
}

export async function findCoordination(context: QuestionContext, options: CoordinationOptions): Promise<Findings> {
  const settings = settingsOf(options);
  const loading = context.withOwnWarnings();
  const loaded = await loadActions(loading, settings);
  const found = findPairs(loaded.actions, settings);
  const { pairs, possiblePairs } = found;
  const summary = [...loading.warnings, ...(await summaryOf(context, loaded, found, settings))];
  for (const sentence of summary) context.warn(sentence);

  const members = await membersOf(context, loaded, pairs);
  const ranks = new Int32Array(loaded.actions.accountCount);
  for (const [account, { rank }] of members) ranks[account] = rank;
  for (const pair of pairs) {
    const { a, b } = pair;
    if (ranks[a] > ranks[b]) Object.assign(pair, { a: b, b: a });
  }
  pairs.sort(
    (one, other) =>
      one.logP - other.logP ||
      other.shared - one.shared ||
      ranks[one.a] - ranks[other.a] ||
      ranks[one.b] - ranks[other.b],
  );
  return { ...loaded, pairs, members, possiblePairs, summary };
}

async function membersOf(
  context: QuestionContext,
  { accounts }: LoadedActions,
  pairs: readonly Pair[],
): Promise<Map<number, Member>> {
  const numbers = new Set<number>();
  for (const { a, b } of pairs) numbers.add(a).add(b);
  const keyed = [...numbers].map((number) => ({ number, key: accounts.keyAt(number) }));
  const users = await context.engine.usersOf(keyed.map(({ key }) => key));
  const named = keyed
    .map(({ number, key }) => ({ number, key, label: users.get(key)?.label ?? key }))
    .sort((one, other) => compareNames(one.label, other.label) || compareText(one.key, other.key));
  return new Map(named.map(({ number, key, label }, rank) => [number, { key, label, rank }]));
}

/** A pair's p-value, corrected for all the pairs that could have been tested. */
export const correctedP = ({ possiblePairs }: Findings, { logP }: Pair | Group): number =>
  Math.min(1, rawP(logP + Math.log(possiblePairs)));

/** How many times more objects are shared than chance would give. */
export const ratioOf = ({ shared, expected }: Pair | Group): number => shared / expected;

/** No p-value is 0, though one can be too small for a number to hold. */
export const rawP = (logP: number): number => Math.max(1e-300, Math.exp(logP));

/** The groups, largest first, each with its accounts in order of name. They are numbered from 1 in this order. */
export function rankedGroups({ actions, pairs, members }: Findings): Group[] {
  const rankOf = (account: number): number => members.get(account)!.rank;
  const groups = groupsOf(actions, pairs);
  for (const { accounts } of groups) accounts.sort((one, other) => rankOf(one) - rankOf(other));
  return groups.sort(
    (one, other) => other.accounts.length - one.accounts.length || rankOf(one.accounts[0]) - rankOf(other.accounts[0]),
  );
}
