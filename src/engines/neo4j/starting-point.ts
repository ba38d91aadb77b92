// Where a traversal starts. The planner knows neither how rare a hashtag is nor how short a period, so it is told.
import { OWN_LABEL } from '../../../graph-schema/constraints';
import { nodeKey } from '../../../graph-schema/nodes';
import { pathNamed } from '../../../graph-schema/paths';
import { iso } from '../../model/time/iso';
import { mergedRanges } from '../../model/time/ranges';
import type { Bindings } from '../statement-parts';
import type { Condition, Field } from '../../model/traversal';
import { detailOf, isPath } from '../../model/traversal';
import { labelled, MENTION_EDGE } from './layout';

/** The fields whose `in` condition is a way in: from the fewest tweets to the most, as a rule. */
const WAYS_IN: readonly Field[] = [
  'id',
  'retweetOf',
  'replyTo',
  'quoteOf',
  'shared',
  'authorKey',
  'author',
  'game',
  'mentionedKey',
  'mentioned',
  'userKey',
  'domain',
  'hashtag',
  'team',
];

/** Finds, as `t`, the tweets for which a field has one of some values. */
function wayIn(field: Field, values: readonly unknown[], bindings: Bindings): string {
  const detail = detailOf(field);
  const name = isPath(field) ? field : detail?.path;
  if (!name) return `MATCH (t:Tweet) WHERE t.${field} IN ${bindings.bind(values)}`;
  if (detail?.reads === 'team') {
    return `MATCH (start:${labelled('Team')})-[:PLAYED_IN]->()<-[:ABOUT]-(t) WHERE start.name IN ${bindings.bind(values)}`;
  }
  const { via, to, shows } = pathNamed(name);
  const onward = to === 'Tweet' ? `<-[:${via.join('|')}]-(t)` : `-[:${via.join('|')}]-(t)`;
  if (detail?.reads === 'key') {
    const keys = values.map((value) => nodeKey(to, String(value)));
    return `MATCH (start:${OWN_LABEL})${onward} WHERE start.key IN ${bindings.bind(keys)}`;
  }
  return `MATCH (start:${labelled(to)})${onward} WHERE start.${detail ? field : shows} IN ${bindings.bind(values)}`;
}

/** The furthest from 1970 that a time can be. */
const ALL_TIME = 8.64e15;
const clamped = (instant: number): string => iso(Math.ceil(Math.max(-ALL_TIME, Math.min(instant, ALL_TIME))));

/** Clauses that find each tweet at most once as `t`, among them all that meet the conditions. */
export function startingPoint(where: readonly Condition[], bindings: Bindings, areAuthorlessMarked: boolean): string[] {
  const required = where.flatMap((condition) => ('some' in condition ? condition.some : [condition]));
  for (const field of WAYS_IN) {
    const named = required.find(
      (condition) => 'values' in condition && condition.is === 'in' && condition.field === field,
    );
    if (!named || !('values' in named)) continue;
    return [wayIn(field, named.values, bindings), 'WITH DISTINCT t'];
  }
  const lacksAuthor = where.some(
    (condition) => 'is' in condition && condition.field === 'author' && condition.is === 'missing',
  );
  if (lacksAuthor && areAuthorlessMarked) return ['MATCH (t:Tweet) WHERE t.lacksAuthor = true'];
  const period = required.findLast((condition) => 'ranges' in condition && condition.field === 'createdAt');
  if (!period || !('ranges' in period)) return ['MATCH (t:Tweet)'];
  const ranges = mergedRanges(period.ranges.map(({ from = -ALL_TIME, to = ALL_TIME }) => ({ from, to })));
  return [
    `UNWIND ${bindings.bind(ranges.map(({ from, to }) => [clamped(from), clamped(to)]))} AS period`,
    'MATCH (t:Tweet) WHERE t.createdAt >= datetime(period[0]) AND t.createdAt < datetime(period[1])',
  ];
}

/** The same for the mention edges, each as `edge` from `author` to `mentioned`. */
export function startingEdges(where: readonly Condition[], bindings: Bindings): string[] {
  const edges = `MATCH (author)-[edge:${MENTION_EDGE}]->(mentioned)`;
  for (const condition of where) {
    const detail = 'values' in condition ? detailOf(condition.field) : undefined;
    if (!('values' in condition) || detail?.reads !== 'key') continue;
    const keys = condition.values.map((value) => nodeKey('User', String(value)));
    return [`MATCH (${detail.path}:${OWN_LABEL}) WHERE ${detail.path}.key IN ${bindings.bind(keys)}`, edges];
  }
  return [edges];
}
