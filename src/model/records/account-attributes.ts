import { compareText, sortedOnce } from '../text/order';
import type { AccountAttribute, UserRef } from './records';

const byUserNameAndValue = (a: AccountAttribute, b: AccountAttribute): number =>
  compareText(a.user, b.user) || compareText(a.name, b.name) || compareText(a.value, b.value);

/** What was stated, with each account as its key, in order and without repeats. */
export const resolveAttributes = (
  stated: readonly AccountAttribute[],
  resolve: (ref: UserRef) => UserRef = (ref) => ref,
): AccountAttribute[] =>
  sortedOnce(
    stated.map(({ user, name, value }) => ({ user: resolve(user), name, value })),
    byUserNameAndValue,
  );

/** Each account's values by name. Of several that were stated for one attribute, the first in order counts. */
export function valuesByAccount(resolved: readonly AccountAttribute[]): Map<UserRef, Map<string, string>> {
  const accounts = new Map<UserRef, Map<string, string>>();
  for (const { user, name, value } of resolved) {
    const values = accounts.get(user) ?? new Map<string, string>();
    if (!values.has(name)) values.set(name, value);
    accounts.set(user, values);
  }
  return accounts;
}
