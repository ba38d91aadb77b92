import { compareNames, compareText } from '../../model/text/order';
import type { Measure, Row, Traversal, Value } from '../../model/traversal';
import { fieldsOf, isUserField } from '../../model/traversal';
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
  const identify = walk.identifier(measure.of);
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
  const groups = new Map<string, Visit[]>();
  for (const visit of visits) {
    const key = JSON.stringify(identifiers.map((identify) => identify(visit)));
    if (!groups.get(key)?.push(visit)) groups.set(key, [visit]);
  }
  if (!twoWay) return [...groups.values()];
  return [...groups.values()].filter(([visit]) => {
    const [from, to] = identifiers.map((identify) => identify(visit));
    return from !== null && to !== null && from !== to && groups.has(JSON.stringify([to, from]));
  });
}

function compareRows(a: Row, b: Row, { order = [], measures = {} }: Traversal): number {
  for (const column of order) {
    const x = a[column];
    const y = b[column];
    if (x === y) continue;
    if (x === null || y === null) return x === null ? 1 : -1;
    if (typeof x === 'string') return (isUserField(column) ? compareNames : compareText)(x, String(y));
    return column in measures ? Number(y) - Number(x) : Number(x) - Number(y);
  }
  return 0;
}

/** The reference reading of a traversal, which the other engines must match. */
export function traverse(graph: PropertyGraph, traversal: Traversal): Row[] {
  const walk = new Walk(graph, traversal.slots);
  const visits = graph
    .filterNodes((_node, { collected }) => collected === true)
    .flatMap(walk.rows(traversal.where, fieldsOf(traversal)));
  const readers = traversal.by.map((field) => [field, walk.reader(field)] as const);
  const measurers = Object.entries(traversal.measures ?? {}).map(
    ([name, measure]) => [name, measurer(walk, measure)] as const,
  );
  const rows = grouped(walk, visits, traversal).map((group) => {
    const row: Row = {};
    for (const [field, read] of readers) row[field] = read(group[0]);
    for (const [name, measure] of measurers) row[name] = measure(group);
    return row;
  });
  return rows.sort((a, b) => compareRows(a, b, traversal)).slice(0, traversal.limit);
}
