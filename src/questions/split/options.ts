import { UsageError } from '../../model/errors';
import type { OptionList } from '../../model/option-list';
import type { RecordField } from '../../model/records/fields';
import { typedTime } from '../../model/time/typed-time';
import type { Scope } from '../../scope/scope';
import { zoneOf } from '../../scope/scope';

export const PERIODS = ['hour', 'day', 'week', 'month'] as const;
export type PeriodName = (typeof PERIODS)[number];

/** A value of an attribute, a language, a group, the start of a period, `before` or `after`. */
export type PartName = string | number;

export interface SplitOptions {
  /** Gives the answer once for each part: an attribute, `group`, `lang`, `hour`, `day`, `week` or `month`. */
  split?: string;
  /** Gives the answer for the tweets before this time, and for the rest. */
  splitAt?: string | Date;
}

// prettier-ignore
export const SPLIT_OPTIONS = {
  split: { type: 'text', group: 'SPLIT', value: 'NAME', summary: 'Answer for each value of an attribute, or each group, lang, hour, day, week or month.' },
  splitAt: { type: 'text', or: 'date', excludes: 'split', group: 'SPLIT', value: 'TIME', summary: 'Answer for the tweets before this time, and for those from it on.' },
} as const satisfies OptionList<SplitOptions>;

export const isSplit = ({ split, splitAt }: SplitOptions): boolean => (split ?? splitAt) !== undefined;

export const periodNameOf = ({ split }: SplitOptions): PeriodName | undefined =>
  PERIODS.find((period) => period === split?.toLowerCase());

export const splitsByTime = (options: SplitOptions): boolean =>
  (options.splitAt ?? periodNameOf(options)) !== undefined;

export const splitsByGroup = ({ split, groups }: SplitOptions & Scope): boolean =>
  split?.toLowerCase() === 'group' && groups !== undefined;

export function checkSplit(options: SplitOptions & Scope): void {
  if (options.splitAt !== undefined) typedTime(options.splitAt, zoneOf(options), '--split-at');
  if (options.split?.trim() === '') throw new UsageError(`--split has no name. ${SPLIT_OPTIONS.split.summary}`);
}

/** What a split reads of a record. */
export const fieldsOfSplit = ({ split }: SplitOptions): RecordField[] =>
  split === undefined ? [] : ['lang', 'attributes'];
