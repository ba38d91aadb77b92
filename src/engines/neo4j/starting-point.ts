// Where a traversal starts. The planner knows neither how rare a hashtag is nor how short a period, so it is told.
import { iso } from '../../model/time/iso';
import { mergedRanges } from '../../model/time/ranges';
import type { Bindings } from '../statement-parts';
import type { Condition, Field } from '../../model/traversal';
import { labelled } from './layout';

/** From the fewest tweets to the most, as a rule. */
const WAYS_IN: Partial<Record<Field, { pattern: string; property: string }>> = {
  author: { pattern: `(start:${labelled('User')})-[:POSTED]->(t)`, property: 'label' },
  game: { pattern: `(start:${labelled('Game')})<-[:ABOUT]-(t)`, property: 'id' },
  mentioned: { pattern: `(start:${labelled('User')})<-[:MENTIONS]-(t)`, property: 'label' },
  hashtag: { pattern: `(start:${labelled('Hashtag')})<-[:TAGS]-(t)`, property: 'name' },
  team: { pattern: `(start:${labelled('Team')})-[:PLAYED_IN]->()<-[:ABOUT]-(t)`, property: 'name' },
};

/** The furthest from 1970 that a time can be. */
const ALL_TIME = 8.64e15;
const clamped = (instant: number): string => iso(Math.ceil(Math.max(-ALL_TIME, Math.min(instant, ALL_TIME))));

/** Clauses that find each tweet at most once as `t`, among them all that meet the conditions. */
export function startingPoint(where: readonly Condition[], bindings: Bindings): string[] {
  const required = where.flatMap((condition) => ('some' in condition ? condition.some : [condition]));
  for (const [field, { pattern, property }] of Object.entries(WAYS_IN)) {
    const named = required.find((condition) => 'values' in condition && condition.field === field);
    if (!named || !('values' in named)) continue;
    return [`MATCH ${pattern} WHERE start.${property} IN ${bindings.bind(named.values)}`, 'WITH DISTINCT t'];
  }
  const period = required.findLast((condition) => 'ranges' in condition && condition.field === 'createdAt');
  if (!period || !('ranges' in period)) return ['MATCH (t:Tweet)'];
  const ranges = mergedRanges(period.ranges.map(({ from = -ALL_TIME, to = ALL_TIME }) => ({ from, to })));
  return [
    `UNWIND ${bindings.bind(ranges.map(({ from, to }) => [clamped(from), clamped(to)]))} AS period`,
    'MATCH (t:Tweet) WHERE t.createdAt >= datetime(period[0]) AND t.createdAt < datetime(period[1])',
  ];
}
