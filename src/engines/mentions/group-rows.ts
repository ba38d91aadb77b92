// Runs the traversals that count links and group them by user. For any other, `groupRows` gives nothing.
import { LINK_KINDS } from '../../../graph-schema/link-kinds';
import { bucketsOf } from '../../analysis/arrays/sorted';
import type { Condition, Field, Measure, Traversal } from '../../model/traversal';
import type { SortedUsers } from './sorted-users';

/** Tweets or links. A user is a place among the `SortedUsers`, a kind one in `LINK_KINDS`, and a missing value NaN. */
export interface Rows {
  size: number;
  columns: Partial<Record<Field, Float64Array>>;
}

/** In the order of their users. There is a column for each field and each measure. */
export interface Groups {
  size: number;
  columns: Record<string, Float64Array>;
}

type Test = (row: number) => boolean;

/** The column that holds each field that is a user. */
const USER_COLUMNS: Partial<Record<Field, Field>> = {
  author: 'author',
  authorKey: 'author',
  mentioned: 'mentioned',
  mentionedKey: 'mentioned',
};

const columnOf = ({ columns }: Rows, field: Field): Float64Array | undefined => columns[USER_COLUMNS[field] ?? field];
const userColumnOf = (rows: Rows, field: Field): Float64Array | undefined =>
  USER_COLUMNS[field] && columnOf(rows, field);

function isAmong(column: Float64Array, numbers: readonly number[], count: number): Test {
  const isWanted = new Uint8Array(count);
  for (const number of numbers) if (number >= 0) isWanted[number] = 1;
  // An array is slow to look into by a double.
  return (row) => column[row] >= 0 && isWanted[column[row] | 0] === 1;
}

function testOf(condition: Condition, rows: Rows, users: SortedUsers): Test | undefined {
  if (!('is' in condition)) return undefined;
  const { field } = condition;
  const column = columnOf(rows, field);
  if (!column) return undefined;
  if (condition.is === 'missing') return (row) => Number.isNaN(column[row]);
  if (condition.is === 'present') return (row) => !Number.isNaN(column[row]);
  if (condition.is === 'within' && field === 'createdAt') {
    const { ranges } = condition;
    return (row) => ranges.some(({ from = -Infinity, to = Infinity }) => column[row] >= from && column[row] < to);
  }
  if (condition.is === 'differentFrom' && USER_COLUMNS[field]) {
    const other = userColumnOf(rows, condition.other);
    // Unlike `!==`, this fails for a missing value.
    return other && ((row) => column[row] < other[row] || column[row] > other[row]);
  }
  if (condition.is === 'in' && field === 'kind') {
    const kinds = condition.values.map((value) => LINK_KINDS.findIndex((kind) => kind === value));
    return isAmong(column, kinds, LINK_KINDS.length);
  }
  if (condition.is === 'in' && (field === 'authorKey' || field === 'mentionedKey')) {
    const places = condition.values.map((key) => users.placeOfKey(String(key)));
    return isAmong(column, places, users.size);
  }
  return undefined;
}

function passing(order: Int32Array, test: Test): Int32Array {
  let size = 0;
  for (let place = 0; place < order.length; place++) if (test(order[place])) order[size++] = order[place];
  return order.subarray(0, size);
}

/** Keeps the order of rows that tie. */
function sortedBy(order: Int32Array, column: Float64Array, userCount: number): Int32Array {
  const users = new Int32Array(order.length);
  for (let place = 0; place < order.length; place++) users[place] = column[order[place]];
  const { items } = bucketsOf(users, userCount);
  for (let place = 0; place < items.length; place++) items[place] = order[items[place]];
  return items;
}

function gathered(column: Float64Array, order: Int32Array): Float64Array {
  const values = new Float64Array(order.length);
  for (let place = 0; place < order.length; place++) values[place] = column[order[place]];
  return values;
}

/** A copy of the rows in an order, since each measure would otherwise jump about in memory. */
function inOrder({ columns }: Rows, order: Int32Array): Rows {
  const copies = Object.entries(columns).map(([field, column]) => [field, gathered(column, order)]);
  return { size: order.length, columns: Object.fromEntries(copies) as Rows['columns'] };
}

/** Where each group begins among sorted rows. The last start is the end of the rows. */
function startsOf(size: number, keys: readonly Float64Array[]): Int32Array {
  if (keys.length === 0) return Int32Array.of(0, size);
  const [first, second = first] = keys;
  const starts = new Int32Array(size + 1);
  let count = 0;
  for (let row = 0; row < size; row++) {
    if (row === 0 || first[row] !== first[row - 1] || second[row] !== second[row - 1]) starts[count++] = row;
  }
  starts[count] = size;
  return starts.subarray(0, count + 1);
}

function counts(starts: Int32Array, isCounted: (row: number, group: number) => boolean): Float64Array {
  const values = new Float64Array(starts.length - 1);
  for (let group = 0; group < values.length; group++) {
    let count = 0;
    for (let row = starts[group]; row < starts[group + 1]; row++) if (isCounted(row, group)) count++;
    values[group] = count;
  }
  return values;
}

function extremes(starts: Int32Array, column: Float64Array, sign: number): Float64Array {
  const values = new Float64Array(starts.length - 1);
  for (let group = 0; group < values.length; group++) {
    let extreme = NaN;
    for (let row = starts[group]; row < starts[group + 1]; row++) {
      if (Number.isNaN(extreme) || sign * column[row] > sign * extreme) extreme = column[row];
    }
    values[group] = extreme;
  }
  return values;
}

function measured(measure: Measure, starts: Int32Array, rows: Rows, users: SortedUsers): Float64Array | undefined {
  if (measure.take === 'count') {
    const test = measure.where ? testOf(measure.where, rows, users) : (): boolean => true;
    return test && counts(starts, test);
  }
  if (measure.take === 'distinct') {
    const column = userColumnOf(rows, measure.of);
    if (!column) return undefined;
    const lastGroupOf = new Int32Array(users.size).fill(-1);
    return counts(starts, (row, group) => {
      if (Number.isNaN(column[row]) || lastGroupOf[column[row]] === group) return false;
      lastGroupOf[column[row]] = group;
      return true;
    });
  }
  const times = measure.of === 'createdAt' && measure.take !== 'sum' ? rows.columns.createdAt : undefined;
  return times && extremes(starts, times, measure.take === 'max' ? 1 : -1);
}

/** The groups whose two users make another group the other way round. */
function bothWays({ columns }: Groups, [from, to]: readonly Field[], userCount: number): Groups {
  const sources = columns[from];
  const targets = columns[to];
  const pairs = new Set(sources.map((source, group) => source * userCount + targets[group]));
  const isReturned = (_value: number, group: number): boolean =>
    sources[group] !== targets[group] && pairs.has(targets[group] * userCount + sources[group]);
  const kept = new Int32Array(sources.length).map((_zero, group) => group).filter(isReturned);
  const selected = Object.entries(columns).map(([name, column]) => [
    name,
    Float64Array.from(kept, (group) => column[group]),
  ]);
  return { size: kept.length, columns: Object.fromEntries(selected) as Groups['columns'] };
}

/** The one list of rows that is given. It tells whether a period has any tweet. */
function listedTimes({ by, order: sorting = [], limit }: Traversal, order: Int32Array, rows: Rows): Groups | undefined {
  const times = rows.columns.createdAt;
  if (!times || String(by) !== 'createdAt' || sorting.length > 0) return undefined;
  const createdAt = Float64Array.from(order.subarray(0, limit), (row) => times[row]);
  return { size: createdAt.length, columns: { createdAt } };
}

export function groupRows(traversal: Traversal, rows: Rows, users: SortedUsers): Groups | undefined {
  const { withContext, where, by, measures, twoWay } = traversal;
  if (withContext) return undefined;
  let order: Int32Array = new Int32Array(rows.size);
  for (let row = 0; row < rows.size; row++) order[row] = row;
  for (const condition of where) {
    const test = testOf(condition, rows, users);
    if (!test) return undefined;
    order = passing(order, test);
  }
  if (!measures) return listedTimes(traversal, order, rows);
  const keysIn = (some: Rows): Float64Array[] => by.flatMap((field) => userColumnOf(some, field) ?? []);
  const keys = keysIn(rows);
  const isMissingIn = (column: Float64Array): boolean => order.some((row) => Number.isNaN(column[row]));
  if (keys.length < by.length || keys.some(isMissingIn)) return undefined;
  for (const column of [...new Set(keys)].reverse()) order = sortedBy(order, column, users.size);

  const sorted = inOrder(rows, order);
  const sortedKeys = keysIn(sorted);
  const starts = startsOf(sorted.size, [...new Set(sortedKeys)]);
  const groups: Groups = { size: starts.length - 1, columns: {} };
  by.forEach((field, place) => {
    groups.columns[field] = gathered(sortedKeys[place], starts.subarray(0, -1));
  });
  for (const [name, measure] of Object.entries(measures)) {
    const column = measured(measure, starts, sorted, users);
    if (!column) return undefined;
    groups.columns[name] = column;
  }
  return twoWay ? bothWays(groups, by, users.size) : groups;
}
