import { bucketAt, bucketSize, bucketsOf } from '../arrays/sorted';

/** An account also belongs to a neighbourhood if it is linked to this share of it. */
const LEAST_SHARE_LINKED = 1 / 4;

/**
 * Sets of closely linked accounts that between them cover every linked account. Each is one account with its partners,
 * starting from the best linked. Unlike connected parts, they do not run on along chains of chance links.
 */
export function* neighbourhoodsOf(
  accountCount: number,
  links: readonly { a: number; b: number }[],
): Generator<Int32Array> {
  // The two ends of link n are at places 2n and 2n + 1.
  const ends = new Int32Array(2 * links.length);
  links.forEach(({ a, b }, link) => {
    ends[2 * link] = a;
    ends[2 * link + 1] = b;
  });
  const byAccount = bucketsOf(ends, accountCount);
  const partnersOf = (account: number): Int32Array =>
    bucketAt(byAccount, account).map((place) => ends[place % 2 === 0 ? place + 1 : place - 1]);

  const centres = [...new Set(ends)].sort(
    (one, other) => bucketSize(byAccount, other) - bucketSize(byAccount, one) || one - other,
  );
  const isCovered = new Uint8Array(accountCount);
  for (const centre of centres) {
    if (isCovered[centre]) continue;
    const core = [centre, ...partnersOf(centre)];
    const linksToCore = new Map<number, number>();
    for (const account of core) {
      for (const partner of partnersOf(account)) linksToCore.set(partner, (linksToCore.get(partner) ?? 0) + 1);
    }
    const members = new Set(core);
    for (const [account, count] of linksToCore) {
      if (count >= Math.max(2, LEAST_SHARE_LINKED * core.length)) members.add(account);
    }
    for (const account of members) isCovered[account] = 1;
    yield Int32Array.from(members);
  }
}
