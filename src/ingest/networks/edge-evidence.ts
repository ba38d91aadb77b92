// What the values of a column show it to be.
import { foldHandle } from '../../model/text/fold';
import { parseTime } from '../../model/time/parse';
import { timeOfId } from '../snowflake';
import { numberIn, unguarded } from '../table/cells';
import type { Column } from '../table/profile';
import type { Table } from '../table/table';
import { isAboutKind } from './edge-kinds';
import { LARGEST_WEIGHT } from './edge-reader';

/** The share of a column's values that have to pass a check, which leaves room for a few faulty rows. */
export const NEARLY_ALL = 0.9;

const ACCOUNT = /^@?[\p{L}\p{N}_][\p{L}\p{N}\p{M}_.:@+=/-]{0,99}$/u;
const FRACTION = /^\d+\.\d*[1-9]\d*$/;
const FLAG = /^(?:true|false|yes|no)$/i;

export const isNumber = (value: string): boolean => numberIn(value) !== undefined;
const isWrittenTime = (value: string): boolean => !isNumber(value) && parseTime(value) !== undefined;

/** An id or a handle. */
export const isAccount = (value: string): boolean =>
  ACCOUNT.test(unguarded(value)) && !FRACTION.test(value) && !FLAG.test(value) && !isWrittenTime(value);

/** Under a name such as `source`, a node may be a person's name too. */
export const isNodeName = (value: string): boolean =>
  value.length <= 100 && !/^<|^\{/.test(value) && !FRACTION.test(value) && !FLAG.test(value) && !isWrittenTime(value);

export const isList = (value: string): boolean => /^\[.*\]$|^c\(.*\)$/s.test(value);

const isProse = (value: string): boolean =>
  !/^[[{]/.test(value) &&
  (value.split(/\s+/, 4).length > 3 || /\w\s+[@#]\w|[@#]\w+\s+\w/.test(value)) &&
  !parseTime(value);

export const holdsProse = (column: Column): boolean => column.share(isProse) >= 0.3;

export const holdsTimes = (column: Column): boolean =>
  // A small number could be a spreadsheet's day, but is far likelier to be a count.
  column.share((value) => parseTime(value) !== undefined && !(Number(value) < 1e9) && !timeOfId(value)) >= NEARLY_ALL;

export const holdsCounts = (column: Column): boolean =>
  column.share((value) => (numberIn(value) ?? Infinity) <= LARGEST_WEIGHT) >= NEARLY_ALL;

export const holdsWeights = (column: Column): boolean =>
  holdsCounts(column) && column.share((value) => (numberIn(value) ?? 0) > 0) >= NEARLY_ALL;

export const holdsKinds = (column: Column): boolean =>
  column.mostly((value) => isAboutKind(value) || /^tweet$/i.test(value));

export const holdsDirections = (column: Column): boolean =>
  column.share((value) => /^(?:un)?directed$/i.test(value)) >= NEARLY_ALL;

export const holdsNumbers = (column: Column): boolean => column.share(isNumber) >= NEARLY_ALL;

export const distinctShare = ({ values }: Column): number => new Set(values).size / Math.max(1, values.length);

/** Accounts recur, and many have ids from before 2016, which are short. */
export const holdsTweetIds = (column: Column): boolean =>
  column.share((value) => timeOfId(value) !== undefined) >= 0.98 && distinctShare(column) > 0.8;

/** Whether some account is in both columns, as in nearly every network. Rows that give one name twice do not count. */
export function shareAccounts({ sample }: Table, source: Column, target: Column): boolean {
  const fold = (cell = ''): string => foldHandle(unguarded(cell));
  const pairs = sample.map(({ cells }) => ({ from: fold(cells[source.index]), to: fold(cells[target.index]) }));
  const edges = pairs.filter(({ from, to }) => from !== to && from !== '');
  const sources = new Set(edges.map(({ from }) => from));
  return edges.some(({ to }) => sources.has(to));
}

/** Fewer rows than this may agree by chance. */
const ROWS_TO_AGREE = 20;

/** Whether a column has one value for each account, as a count of followers has and a weight has not. */
export function describesAccounts({ sample }: Table, accounts: Column, column: Column): boolean {
  const values = new Map<string, string>();
  let agreeing = 0;
  for (const { cells } of sample) {
    const value = cells[column.index];
    const known = values.get(cells[accounts.index]);
    if (known !== undefined && known !== value) return false;
    if (known !== undefined && Number(value) > 1) agreeing++;
    values.set(cells[accounts.index], value);
  }
  return agreeing >= ROWS_TO_AGREE && new Set(values.values()).size > 1;
}
