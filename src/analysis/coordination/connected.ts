import { bucketAt, bucketSize, bucketsOf } from '../arrays/sorted';

/** The connected parts of some pairs of accounts, by union-find. Each lists its accounts in ascending order. */
export function connectedParts(accountCount: number, pairs: Iterable<{ a: number; b: number }>): Int32Array[] {
  const parents = new Int32Array(accountCount).map((_zero, account) => account);
  const rootOf = (account: number): number => {
    while (parents[account] !== account) {
      parents[account] = parents[parents[account]];
      account = parents[account];
    }
    return account;
  };
  for (const { a, b } of pairs) parents[rootOf(a)] = rootOf(b);
  const roots = parents.map((_parent, account) => rootOf(account));
  const byRoot = bucketsOf(roots, accountCount);
  const parts: Int32Array[] = [];
  for (let root = 0; root < accountCount; root++) {
    if (bucketSize(byRoot, root) > 1) parts.push(bucketAt(byRoot, root));
  }
  return parts;
}
