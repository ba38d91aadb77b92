import { compareNames, compareText } from '../../model/text/order';
import type { Condition } from '../../model/traversal';
import type { LinkOptions } from '../../networks/mentions/links';
import { explainNoLinks, linkConditions, warnOfMissingAuthors } from '../../networks/mentions/links';
import type { Degrees } from '../../networks/metrics/degrees';
import type { QuestionContext } from '../../scope/context';

const INWARD = {
  user: 'mentioned',
  key: 'mentionedKey',
  other: 'author',
  degree: 'inDegree',
  links: 'received',
} as const;
const OUTWARD = { user: 'author', key: 'authorKey', other: 'mentioned', degree: 'outDegree', links: 'sent' } as const;
type Side = typeof INWARD | typeof OUTWARD;

type CountRow = { user: string } & Degrees;

/** Ranks users by a degree or a count of links. The engine ranks one side, and no network is built. */
export async function topByCount(
  context: QuestionContext,
  options: LinkOptions & { limit: number },
  ranked: keyof Degrees,
): Promise<CountRow[]> {
  await warnOfMissingAuthors(context);
  const rows = new Map<string, CountRow>();
  const count = async (side: Side, where: Condition[], limit?: number): Promise<void> => {
    const found = await context.traverse({
      where: [...linkConditions(options), ...where],
      by: [side.user, side.key],
      measures: { degree: { take: 'distinct', of: side.other }, links: { take: 'count' } },
      order: limit === undefined ? undefined : [ranked === side.degree ? 'degree' : 'links', side.user],
      limit,
    });
    for (const counts of found) {
      const key = String(counts[side.key]);
      const row = rows.get(key) ?? { user: String(counts[side.user]), inDegree: 0, outDegree: 0, received: 0, sent: 0 };
      row[side.degree] = counts.degree;
      row[side.links] = counts.links;
      rows.set(key, row);
    }
  };

  const isInward = ranked === 'inDegree' || ranked === 'received';
  const otherSide = isInward ? OUTWARD : INWARD;
  await count(isInward ? INWARD : OUTWARD, [], options.limit);
  if (rows.size === 0 && options.limit > 0) await explainNoLinks(context, options);
  // A ranking with room to spare goes on to the users who score zero.
  const hasRoom = rows.size < options.limit;
  await count(otherSide, hasRoom ? [] : [{ field: otherSide.key, is: 'in', values: [...rows.keys()] }]);
  return [...rows]
    .sort(([keyA, a], [keyB, b]) => b[ranked] - a[ranked] || compareNames(a.user, b.user) || compareText(keyA, keyB))
    .map(([, row]) => row);
}
