import { TweetgraphError } from '../../model/errors';
import { parseTime } from '../../model/time/parse';
import { MINUTE, SECOND } from '../../model/time/units';
import { excerpt } from '../faults';
import { fieldNamed } from '../options';
import type { Sink } from '../sink';
import { isHandle } from './cells';
import { COLUMN_CHECKS, isNumericId, isProse } from './column-checks';
import { COLUMN_NAMES, type Field, FIELDS } from './column-names';
import { idIn, isRoundedColumn, timeInId } from './id-cells';
import { type Column, columnsNamed } from './profile';
import { plainName, type Table } from './table';

export type Mapping = Partial<Record<Field, Column>>;

/** Names that could mean anything, and so need more than the usual check. */
const VAGUE_TEXT_NAMES = new Set(['value', 'status', 'post', 'tweets']);
/** A link to a quoted tweet gives both its id and its author. */
const SHARING_FIELDS = new Set<Field>(['quotedUser']);

export const listOf = (columns: Column[]): string =>
  columns
    .slice(0, 30)
    .map(({ name }) => excerpt(name, 30))
    .join(', ') + (columns.length > 30 ? ' and more' : '');

function givenColumns(columns: Column[], sink: Sink): Mapping {
  const mapping: Mapping = {};
  for (const [field, name] of Object.entries(sink.options.columns ?? {})) {
    const column =
      columns.find((candidate) => candidate.name === name) ??
      columns.find(({ plain }) => plain === plainName(name)) ??
      columns[Number(name) - 1];
    if (!column) {
      throw new TweetgraphError(
        `${sink.file} has no column "${name}", which --column ${field}=${name} names. Its columns are ${listOf(columns)}.`,
      );
    }
    mapping[fieldNamed(field)] = column;
  }
  return mapping;
}

function fits(field: Field, column: Column): boolean {
  if (field === 'text' && VAGUE_TEXT_NAMES.has(column.plain)) return column.share(isProse) >= 0.3;
  if (field === 'authorId' && !column.plain.includes('id')) return column.share(isNumericId) > 0.9;
  const check = COLUMN_CHECKS[field];
  return !check || column.mostly(check);
}

/** Of several id columns, one with whole tweet ids beats a rounded one, which beats a row number. */
function idQuality(column: Column): number {
  if (!column.mostly((value) => timeInId(idIn(value, false)) !== undefined)) return 0;
  return isRoundedColumn(column.values) || column.mostly((value) => !idIn(value, false).id) ? 1 : 2;
}

/** Prefers a column that states its zone to one that does not, provided that both tell the same moments. */
function bestTime([first, ...others]: Column[], table: Table): Column {
  if (first.mostly((value) => parseTime(value)?.offset !== undefined)) return first;
  const agrees = (other: Column): boolean =>
    table.sample.slice(0, 50).every(({ cells }) => {
      const [plain, zoned] = [first, other].map(({ index }) => parseTime(cells[index] ?? ''));
      if (!plain || !zoned) return !plain;
      const gaps = [plain.dmy, plain.mdy].map((clock) => Math.abs((clock ?? NaN) - (zoned.dmy ?? zoned.mdy ?? NaN)));
      const slack = plain.precision + SECOND;
      const isSameMoment = (gap: number): boolean => gap < 1440 * MINUTE && (gap + slack) % (15 * MINUTE) <= 2 * slack;
      return zoned.offset !== undefined && gaps.some(isSameMoment);
    });
  return others.find(agrees) ?? first;
}

function choose(field: Field, named: Column[], table: Table): Column | undefined {
  const fitting = named.filter((column) => column.values.length > 0 && fits(field, column));
  if (field === 'id') fitting.sort((a, b) => idQuality(b) - idQuality(a));
  if (field === 'time' && fitting.length > 1) return bestTime(fitting, table);
  if (field === 'author') {
    // Display names often pass for handles, but seldom all of them.
    const loose = named.filter(
      (column) => column.plain !== 'name' && column.values.length > 0 && !column.mostly(isNumericId),
    );
    return fitting.find((column) => column.share(isHandle) > 0.95) ?? fitting[0] ?? loose[0];
  }
  // A column that is empty so far may fill later, as coordinates do.
  return fitting[0] ?? named.find((column) => column.values.length === 0);
}

/** Finds each field's column by its name, and checks it against its values. `--column` overrules both. */
export function mapByName(columns: Column[], table: Table, sink: Sink): Mapping {
  const mapping = givenColumns(columns, sink);
  for (const field of table.hasHeader ? FIELDS : []) {
    const taken = SHARING_FIELDS.has(field) ? [] : Object.values(mapping);
    const free = columnsNamed(columns, COLUMN_NAMES[field]).filter((column) => !taken.includes(column));
    const column = mapping[field] ?? choose(field, free, table);
    if (column) mapping[field] = column;
  }
  if (!mapping.lat || !mapping.lon) for (const field of ['lat', 'lon'] as const) delete mapping[field];
  return mapping;
}
