import type { Condition } from '../../engines/traversal';
import type { NodeFacts } from '../page-data';
import type { Setting } from './draft';

type Leaning = Pick<NodeFacts, 'sentiment' | 'team'>;
type Subject = 'user' | 'hashtag' | 'team' | 'game';

/** A sum's last digits depend on the order of its terms, and must not decide a tie. */
const inHundredths = (mean: number): number => Math.round(Number((100 * mean).toFixed(6))) / 100;

/**
 * For each name, the mean sentiment of its tweets, and the team whose markers more of them carry than any other's.
 * An account's tweets are those by it and those that mention it, since the most mentioned often post none.
 */
export async function leanings(
  { inquiry, teams }: Setting,
  field: Subject,
  names: readonly string[],
  wanted: readonly (keyof Leaning)[] = ['sentiment', 'team'],
): Promise<Map<string, Leaning>> {
  const found = new Map(names.map((name): [string, Leaning] => [name, {}]));
  if (names.length === 0) return found;
  const named: Condition = { field, is: 'in', values: names };
  const tweets = { take: 'count' } as const;
  const moods = !wanted.includes('sentiment')
    ? []
    : await inquiry.traverse<Record<Subject, string> & { sum: number; tweets: number }>({
        where: [named, { field: 'sentiment', is: 'present' }],
        by: [field],
        measures: { tweets, sum: { take: 'sum', of: 'sentiment' } },
      });
  for (const row of moods) found.get(row[field])!.sentiment = inHundredths(row.sum / row.tweets);
  if (!wanted.includes('team') || teams.length === 0 || field === 'team' || field === 'game') return found;

  const most = new Map<string, number>();
  const sides = await inquiry.traverse<Record<Subject, string> & { tweets: number }>({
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
