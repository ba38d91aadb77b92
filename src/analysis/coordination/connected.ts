import { DisjointSets } from '../arrays/disjoint-sets';
import { bucketAt, bucketSize, bucketsOf } from '../arrays/sorted';

/** The connected parts of some pairs of accounts. Each lists its accounts in ascending order. */
export function connectedParts(accountCount: number, pairs: Iterable<{ a: number; b: number }>): Int32Array[] {
  const sets = new DisjointSets(accountCount);
  for (const { a, b } of pairs) sets.join(a, b);
  const byRoot = bucketsOf(sets.roots(), accountCount);
  const parts: Int32Array[] = [];
  for (let root = 0; root < accountCount; root++) {
    if (bucketSize(byRoot, root) > 1) parts.push(bucketAt(byRoot, root));
  }
  return parts;
}
