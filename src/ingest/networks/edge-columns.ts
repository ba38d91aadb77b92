import { LINK_KINDS, type LinkKind } from '../../../graph-schema/link-kinds';
import { UsageError } from '../../model/errors';
import { excerpt } from '../faults';
import { flagIn } from '../table/cells';
import { COLUMN_NAMES } from '../table/column-names';
import { type CellReader, Column, columnsOf } from '../table/profile';
import { plainName, type Table } from '../table/table';
import { type Ends, guessedEnds, namedEnds } from './edge-ends';
import * as evidence from './edge-evidence';
import { isAboutKind, kindMeantBy } from './edge-kinds';
import { EDGE_FIELDS, endNamed, FIRST_TIME_NAMES, KIND_NAMES, LAST_TIME_NAMES, WEIGHT_NAMES } from './edge-names';

/** Which column of an edge list holds what. */
export interface EdgeColumns {
  ends: Ends;
  weight?: Column;
  kind?: Column;
  counts?: Map<LinkKind, Column>;
  first?: Column;
  last?: Column;
  /** Gephi's `Type`, which is `Directed` or `Undirected`. */
  direction?: Column;
  /** NetworkX's `{'weight': 2}`. */
  attributes?: Column;
  /** A column that is not used, but may be the weight. */
  possibleWeight?: Column;
  /** A column that is not used, but has accounts that the edges' ends have too. */
  possibleTarget?: Column;
}

/** What `--column` says. */
export type Given = Readonly<Record<string, string | undefined>>;

const firstNamed = (columns: Column[], names: string[]): Column | undefined =>
  names.flatMap((name) => columns.filter(({ plain }) => plain === name)).at(0);

/** The column with a name, or else with a number from 1. */
function findGiven(columns: Column[], name: string): Column | undefined {
  const exact = columns.find((column) => column.name === name);
  return exact ?? columns.find(({ plain }) => plain === plainName(name)) ?? columns[Number(name) - 1];
}

function givenColumn(columns: Column[], field: string, given: Given, file: string): Column | undefined {
  const name = given[field];
  if (name === undefined) return undefined;
  const column = findGiven(columns, name);
  if (column) return column;
  const names = excerpt(columns.map((other) => other.name).join(', '), 200);
  throw new UsageError(`${file} has no column "${name}" for --column ${field}. Its columns are ${names}.`);
}

/** A table of no rows, as an empty network is exported, is known by its names alone. */
function emptyEnds(columns: Column[]): Ends | undefined {
  const source = columns.find(({ name }) => endNamed(name)?.end === 'source');
  const target = columns.find(({ name }) => endNamed(name)?.end === 'target');
  if (!source || !target || columns.some(({ plain }) => COLUMN_NAMES.text.includes(plain) && plain !== 'value')) {
    return undefined;
  }
  return { source: { key: source }, target: { key: target } };
}

function endsOf(table: Table, columns: Column[], given: Given): Ends | undefined {
  if (given.source !== undefined && given.target !== undefined) {
    const source = findGiven(columns, given.source);
    const target = findGiven(columns, given.target);
    return source && target && { source: { key: source }, target: { key: target } };
  }
  // Whoever names a tweet's text or author has said that the rows are tweets.
  if (Object.keys(given).some((field) => field !== 'time' && !EDGE_FIELDS.includes(field))) return undefined;
  if (table.sample.length === 0) return emptyEnds(columns);
  if (!table.hasHeader) return guessedEnds(table, columns);
  // pandas heads columns that have no names with their numbers.
  const from = columns.find(({ name }) => name === '0');
  const to = columns.find(({ name }) => name === '1');
  const isPandas =
    from && to && columns.length <= 4 && [from, to].every((column) => column.share(evidence.isNodeName) === 1);
  if (isPandas && evidence.shareAccounts(table, from, to)) return { source: { key: from }, target: { key: to } };
  const hasTargetName = columns.some(({ name }) => endNamed(name)?.end === 'target');
  const hasSourceName = columns.some(({ name }) => endNamed(name)?.end === 'source');
  return namedEnds(table, columns) ?? (hasSourceName && hasTargetName ? undefined : guessedEnds(table, columns));
}

/** Columns that count the links of each kind. */
function countColumns(columns: Column[]): Map<LinkKind, Column> | undefined {
  const numbers = columns.filter((column) => evidence.holdsCounts(column) && !column.plain.startsWith('is'));
  // `retweets` and `reply_count` may be a tweet's own counters. Those have no mentions beside them, and match no weight.
  const areLinks = numbers.some(({ name, plain }) => kindMeantBy(name) === 'mention' || plain === 'weight');
  const counts = new Map<LinkKind, Column>();
  for (const kind of LINK_KINDS) {
    const column = firstNamed(numbers, [kind]) ?? numbers.find(({ name }) => areLinks && kindMeantBy(name) === kind);
    if (column) counts.set(kind, column);
  }
  return counts.size > 1 ? counts : undefined;
}

/** The kind that columns such as `is_retweet` give. A row with none of them set is a mention. */
function kindInFlags(table: Table, columns: Column[]): Column | undefined {
  const isFlags = (column: Column): boolean =>
    column.mostly((value) => flagIn(value) !== undefined) &&
    (column.plain.startsWith('is') || !column.mostly(evidence.isNumber));
  const flags = LINK_KINDS.flatMap((kind) =>
    columns.filter((column) => kindMeantBy(column.name) === kind && isFlags(column)),
  );
  if (flags.length === 0) return undefined;
  const read: CellReader = (cells) => flags.find((flag) => flagIn(flag.read(cells)))?.name ?? 'mention';
  return new Column(flags[0].index, flags.map(({ name }) => name).join(', '), table, read);
}

function kindColumn(table: Table, columns: Column[]): Column | undefined {
  const kinds = columns.filter(evidence.holdsKinds);
  // The other words in such a column are then reported.
  const partlyKinds = columns.filter((column) => column.plain !== 'label' && column.values.some(isAboutKind));
  return (
    firstNamed(kinds, KIND_NAMES) ?? kinds.at(0) ?? firstNamed(partlyKinds, KIND_NAMES) ?? kindInFlags(table, columns)
  );
}

/** With no header to say otherwise, a further column of the same accounts may hold more targets. */
function possibleTargetIn(table: Table, { source, target }: Ends, others: Column[]): Column | undefined {
  const accounts = new Set([...source.key.values, ...target.key.values]);
  const isKnown = (value: string): boolean => accounts.has(value) && (!evidence.isNumber(value) || value.length > 6);
  return table.hasHeader ? undefined : others.find((column) => column.share(isKnown) >= 0.2);
}

function weightColumn(table: Table, { source, target, kind }: Ends, others: Column[]): Column | undefined {
  if (!table.hasHeader) {
    const third = others.find((column) => column.index === target.key.index + 1 && evidence.holdsWeights(column));
    return third && ![source, target].some(({ key }) => evidence.describesAccounts(table, key, third))
      ? third
      : undefined;
  }
  const names = [...WEIGHT_NAMES, 'mentions', ...(kind === 'retweet' || others.length === 1 ? ['retweets'] : [])];
  const numbers = others.filter((column) => column.mostly(evidence.isNumber));
  // pandas heads a column with its number from 0 if it has no name.
  return (
    firstNamed(numbers, ['weight']) ?? firstNamed(numbers.filter(evidence.holdsCounts), [...names, '0', '2', 'v3'])
  );
}

/** The columns of an edge list, or nothing if the table is not one. */
export function edgeColumnsOf(table: Table, given: Given, file: string): EdgeColumns | undefined {
  const columns = columnsOf(table);
  const ends = endsOf(table, columns, given);
  if (!ends) return undefined;
  const used = [ends.source, ends.target].flatMap(({ key, label }) => [key, label]);
  const others = columns.filter((column) => !used.includes(column));
  const attributes = others.find((column) => column.mostly((value) => /^\{(?:\}|['"])/.test(value)));
  const chosen = (field: string): Column | undefined =>
    attributes ? undefined : givenColumn(columns, field, given, file);
  const times = others.filter(evidence.holdsTimes);
  const counts = countColumns(others);
  const uncounted = others.filter((column) => ![...(counts?.values() ?? [])].includes(column));
  const weight = chosen('weight') ?? weightColumn(table, ends, uncounted);
  const unnamedTime = table.hasHeader ? times.find((column) => !evidence.holdsNumbers(column)) : times[0];
  const mayBeWeight = (column: Column): boolean =>
    (table.hasHeader ? column.index > ends.target.key.index : column.index === ends.target.key.index + 1) &&
    !/id$/.test(column.plain) &&
    evidence.holdsWeights(column);
  return {
    ends,
    weight,
    counts,
    attributes,
    kind: chosen('kind') ?? kindColumn(table, others),
    first: chosen('time') ?? firstNamed(times, FIRST_TIME_NAMES) ?? unnamedTime,
    last: firstNamed(times, LAST_TIME_NAMES),
    direction: others.find(evidence.holdsDirections),
    possibleWeight: weight || counts ? undefined : others.find(mayBeWeight),
    possibleTarget: given.target === undefined ? possibleTargetIn(table, ends, others) : undefined,
  };
}
