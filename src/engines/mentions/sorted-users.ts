import { compareNames, compareText } from '../../model/text/order';
import type { UserRef } from '../../model/records/records';
import type { User } from '../../model/records/user-directory';
import type { AccountTable } from './account-table';

/** A double holds this many characters of seven bits exactly. */
const CHARACTERS_IN_NUMBER = 7;
const BEYOND_ASCII = 127;

/**
 * A folded label's first 14 characters as two numbers, which sort as the labels do unless they tie. Comparing numbers
 * is several times quicker than comparing text.
 */
function sortingNumbers(labels: readonly string[]): Float64Array {
  const numbers = new Float64Array(2 * labels.length);
  labels.forEach((label, user) => {
    const folded = label.toLowerCase();
    let code = 0;
    for (let at = 0; at < 2 * CHARACTERS_IN_NUMBER; at++) {
      if (code !== BEYOND_ASCII) code = at < folded.length ? Math.min(folded.charCodeAt(at), BEYOND_ASCII) : 0;
      const place = at < CHARACTERS_IN_NUMBER ? 2 * user : 2 * user + 1;
      numbers[place] = numbers[place] * (BEYOND_ASCII + 1) + code;
    }
  });
  return numbers;
}

/** The users, numbered in the order of their labels, so that rows are sorted by sorting numbers. */
export class SortedUsers {
  /** For each of the account table's references, the place of the user that it stands for. */
  readonly places: Int32Array;
  readonly labels: string[];
  private readonly resolved: Int32Array;
  /** For each place, the user's number in the account table. */
  private readonly users: number[];

  constructor(private readonly accounts: AccountTable) {
    const resolved = accounts.resolve();
    const users = Array.from(resolved.filter((user, ref) => user === ref));
    const labels = users.map((user) => accounts.labelOf(user, resolved));
    const numbers = sortingNumbers(labels);
    const order = users
      .map((_user, place) => place)
      .sort(
        (a, b) =>
          Math.sign(numbers[2 * a] - numbers[2 * b] || numbers[2 * a + 1] - numbers[2 * b + 1]) ||
          compareNames(labels[a], labels[b]) ||
          compareText(accounts.refAt(users[a]), accounts.refAt(users[b])),
      );
    this.resolved = resolved;
    this.users = order.map((place) => users[place]);
    this.labels = order.map((place) => labels[place]);
    const placeOfUser = new Int32Array(resolved.length);
    this.users.forEach((user, place) => {
      placeOfUser[user] = place;
    });
    this.places = resolved.map((user) => placeOfUser[user]);
  }

  get size(): number {
    return this.users.length;
  }

  keyAt(place: number): UserRef {
    return this.accounts.refAt(this.users[place]);
  }

  /** The place of the user with this very key, or -1. */
  placeOfKey(key: UserRef): number {
    const ref = this.accounts.find(key);
    return ref >= 0 && this.resolved[ref] === ref ? this.places[ref] : -1;
  }

  /** The user that a key, an id or an `@handle` stands for. */
  userOf(ref: UserRef): User | undefined {
    const number = this.accounts.find(ref);
    return number < 0 ? undefined : this.accounts.userAt(this.resolved[number], this.resolved);
  }
}
