import type { Condition } from '../../../model/traversal';
import type { NodeFacts } from '../page-data';
import type { PageContext } from './draft';

type TeamAffinity = Pick<NodeFacts, 'sentiment' | 'team'>;
type Subject = 'user' | 'hashtag' | 'team' | 'game';

/** A sum's last digits depend on the order of its terms, and must not decide a tie. */
const inHundredths = (mean: number): number => Math.round(Number((100 * mean).toFixed(6))) / 100;

/**
 * For each name, the mean sentiment of its tweets, and the team whose markers more of them carry than any other's.
 * An account's tweets are those by it and those that mention it, since the most mentioned often post none.
 */
export async function teamAffinities(
  { context, teams }: PageContext,
  field: Subject,
  names: readonly string[],
  wanted: readonly (keyof TeamAffinity)[] = ['sentiment', 'team'],
): Promise<Map<string, TeamAffinity>> {
  const found = new Map(names.map((name): [string, TeamAffinity] => [name, {}]));
  if (names.length === 0) return found;
  const named: Condition = { field, is: 'in', values: names };
  const tweets = { take: 'count' } as const;
  const moods = !wanted.includes('sentiment')
    ? []
    : await context.traverse<Record<Subject, string> & { sum: number; tweets: number }>({
        where: [named, { field: 'sentiment', is: 'present' }],
        by: [field],
        measures: { tweets, sum: { take: 'sum', of: 'sentiment' } },
      });
  for (const row of moods) found.get(row[field])!.sentiment = inHundredths(row.sum / row.tweets);
  if (!wanted.includes('team') || teams.length === 0 || field === 'team' || field === 'game') return found;

  const most = new Map<string, number>();
  const sides = await context.traverse<Record<Subject, string> & { tweets: number }>({
    where: [named, { field: 'team', is: 'in', values: teams }],
    by: [field, 'team'],
    measures: { tweets },
  });
  for (const row of sides) {
    const highest = most.get(row[field]) ?? 0;
    if (row.tweets < highest) continue;
    most.set(row[field], row.tweets);
    found.get(row[field])!.team = row.tweets > highest ? teams.indexOf(row.team) : undefined;
  }
  return found;
}
