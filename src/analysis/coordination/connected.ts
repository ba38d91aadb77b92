import { bucketAt, bucketSize, bucketsOf } from '../arrays/sorted';
import { partsOf } from '../arrays/union-find';

/** The connected parts of some pairs of accounts. Each lists its accounts in ascending order. */
export function connectedParts(accountCount: number, pairs: Iterable<{ a: number; b: number }>): Int32Array[] {
  const roots = partsOf(accountCount, (join) => {
    for (const { a, b } of pairs) join(a, b);
  });
  const byRoot = bucketsOf(roots, accountCount);
  const parts: Int32Array[] = [];
  for (let root = 0; root < accountCount; root++) {
    if (bucketSize(byRoot, root) > 1) parts.push(bucketAt(byRoot, root));
  }
  return parts;
}
