import type { Condition } from '../../model/traversal';
import type { Degrees } from '../../networks/degrees';
import { noDegrees } from '../../networks/degrees';
import { compareNames } from '../../model/text/order';
import type { QuestionContext } from '../../scope/context';
import type { LinkOptions } from './links';
import { linkConditions } from './links';

const INWARD = { user: 'mentioned', other: 'author', degree: 'inDegree', links: 'received' } as const;
const OUTWARD = { user: 'author', other: 'mentioned', degree: 'outDegree', links: 'sent' } as const;

/** Ranks users by a degree or a count of links. The engine ranks one side, and no network is built. */
export async function topByCount(
  context: QuestionContext,
  options: LinkOptions & { limit: number },
  ranked: keyof Degrees,
): Promise<(Degrees & { user: string })[]> {
  const links = await linkConditions(context, options);
  const rows = new Map<string, Degrees & { user: string }>();
  const measure = async (side: typeof INWARD | typeof OUTWARD, where: Condition[], limit?: number): Promise<void> => {
    const found = await context.traverse({
      where: [...links, ...where],
      by: [side.user],
      measures: { [side.degree]: { take: 'distinct', of: side.other }, [side.links]: { take: 'count' } },
      ...(limit === undefined ? {} : { order: [ranked, side.user], limit }),
    });
    for (const counts of found) {
      const user = String(counts[side.user]);
      const row = rows.get(user) ?? { user, ...noDegrees() };
      rows.set(user, { ...row, [side.degree]: counts[side.degree], [side.links]: counts[side.links] });
    }
  };

  const [first, second] = ranked === 'inDegree' || ranked === 'received' ? [INWARD, OUTWARD] : [OUTWARD, INWARD];
  await measure(first, [], options.limit);
  // A ranking with room to spare goes on to the users who score zero.
  await measure(second, rows.size < options.limit ? [] : [{ field: second.user, is: 'in', values: [...rows.keys()] }]);
  return [...rows.values()].sort((a, b) => b[ranked] - a[ranked] || compareNames(a.user, b.user));
}
