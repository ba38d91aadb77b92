import { groupBy } from '../../model/lists/group-by';
import { compareNames, compareText } from '../../model/text/order';
import type { Measure, Row, Traversal, Value } from '../../model/traversal';
import { fieldsOf, isUserField, keyFieldOf } from '../../model/traversal';
import type { PropertyGraph } from './property-graph';
import type { Visit } from './walk';
import { Walk } from './walk';

const compareValues = (a: Value, b: Value): number =>
  typeof a === 'string' ? compareText(a, String(b)) : Number(a) - Number(b);

function measurer(walk: Walk, measure: Measure): (group: Visit[]) => Value {
  if (measure.take === 'count') {
    const holds = measure.where && walk.test(measure.where);
    return (group) => (holds ? group.filter(holds) : group).length;
  }
  const identify = measure.take === 'distinct' ? walk.identifier(measure.of) : walk.reader(measure.of);
  const sign = measure.take === 'min' ? 1 : -1;
  return (group) => {
    const values = group.map(identify).filter((value) => value !== null);
    if (measure.take === 'distinct') return new Set(values).size;
    if (measure.take === 'sum') return values.reduce((sum: number, value) => sum + Number(value), 0);
    return values.length === 0 ? null : values.reduce((a, b) => (sign * compareValues(a, b) <= 0 ? a : b));
  };
}

function grouped(walk: Walk, visits: Visit[], { by, measures, twoWay }: Traversal): Visit[][] {
  if (!measures) return visits.map((visit) => [visit]);
  if (by.length === 0) return [visits];
  const identifiers = by.map((field) => walk.identifier(field));
  const groups = groupBy(visits, (visit) => JSON.stringify(identifiers.map((identify) => identify(visit))));
  if (!twoWay) return [...groups.values()];
  const endsOf = ([visit]: Visit[]): Value[] => identifiers.slice(0, 2).map((identify) => identify(visit));
  const ways = new Set([...groups.values()].map((group) => JSON.stringify(endsOf(group))));
  return [...groups.values()].filter((group) => {
    const [from, to] = endsOf(group);
    return from !== null && to !== null && from !== to && ways.has(JSON.stringify([to, from]));
  });
}

/** A row, and a visit of its group, from which the keys of its users can be read. */
interface Found {
  row: Row;
  visit: Visit;
}

function comparer(walk: Walk, column: string, { measures = {} }: Traversal): (a: Found, b: Found) => number {
  const isMeasure = column in measures;
  const keyOf = !isMeasure && isUserField(column) ? walk.reader(keyFieldOf(column)) : undefined;
  return (a, b) => {
    const x = a.row[column];
    const y = b.row[column];
    if (x === null || y === null) return Number(x === null) - Number(y === null);
    if (keyOf) return compareNames(String(x), String(y)) || compareValues(keyOf(a.visit), keyOf(b.visit));
    return isMeasure ? compareValues(y, x) : compareValues(x, y);
  };
}

function sorted(walk: Walk, found: Found[], traversal: Traversal): Found[] {
  const comparers = (traversal.order ?? []).map((column) => comparer(walk, column, traversal));
  return found.sort((a, b) => {
    for (const compare of comparers) {
      const order = compare(a, b);
      if (order !== 0) return order;
    }
    return 0;
  });
}

/** The reference reading of a traversal, which the other engines must match. */
export function traverse(graph: PropertyGraph, traversal: Traversal): Row[] {
  const walk = new Walk(graph, traversal.slots);
  const visits = graph
    // A tweet that is known only by its id has no `isRetweet`.
    .filterNodes((_node, tweet) => (traversal.withContext ? 'isRetweet' in tweet : tweet.collected === true))
    .flatMap(walk.rows(traversal.where, fieldsOf(traversal)));
  const readers = traversal.by.map((field) => [field, walk.reader(field)] as const);
  const measurers = Object.entries(traversal.measures ?? {}).map(
    ([name, measure]) => [name, measurer(walk, measure)] as const,
  );
  const found = grouped(walk, visits, traversal).map((group) => {
    const row: Row = {};
    for (const [field, read] of readers) row[field] = read(group[0]);
    for (const [name, measure] of measurers) row[name] = measure(group);
    return { row, visit: group[0] };
  });
  const { atLeast } = traversal;
  const kept = atLeast ? found.filter(({ row }) => Number(row[atLeast.measure]) >= atLeast.count) : found;
  return sorted(walk, kept, traversal)
    .slice(0, traversal.limit)
    .map(({ row }) => row);
}
