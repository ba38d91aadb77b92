import type { TweetProperty } from '../../graph-schema/nodes';
import type { PathDetail, PathName } from '../../graph-schema/paths';
import { PATH_DETAILS, PATHS } from '../../graph-schema/paths';

/** A property of the tweet, the end of a path from it, or `slot`: the number of the time slot that it falls in. */
export type Field = TweetProperty | PathName | PathDetail | 'slot';

export type Value = string | number | boolean | null;
export type Row = Record<string, Value>;

/** A missing value fails every comparison. */
export type Condition =
  | { field: Field; is: 'in'; values: readonly (string | boolean)[] }
  | { field: Field; is: 'missing' | 'present' }
  /** In one of the ranges. */
  | { field: Field; is: 'within'; ranges: readonly Range[] }
  | { field: Field; is: 'differentFrom' | 'before'; other: Field }
  /** The text holds a match, without case, of a pattern that JavaScript, RE2 and Java read alike. */
  | { field: 'text'; is: 'matching'; pattern: string }
  /** The latitude in `field` and the longitude in `other` are at most `km` from a point, by the haversine formula. */
  | { field: Field; is: 'near'; other: Field; lat: number; lon: number; km: number }
  /** All the conditions of at least one of these lists hold. */
  | { any: readonly (readonly Condition[])[] }
  /** Holds at the end of at least one of the tweet's paths, which are walked anew and do not multiply its rows. */
  | { some: readonly Condition[] };

/** From `from`, inclusive, to `to`, exclusive. An end that is left out is open. */
export interface Range {
  from?: number;
  to?: number;
}

export type Measure =
  | { take: 'count'; where?: Condition }
  /** Missing values are passed over. With none left, `distinct` and `sum` are 0, and `min` and `max` are null. */
  | { take: 'distinct' | 'min' | 'max' | 'sum'; of: Field };

/**
 * A question's work, as plain data. It starts at the collected tweets, and follows every path that it names: a tweet
 * gives one row for each combination of their ends, and so none if a path leads nowhere. Only `author` may be missing.
 * The rows that meet the conditions are grouped and measured.
 */
export interface Traversal {
  where: readonly Condition[];
  /** With no fields there is one group, even of no rows. */
  by: readonly Field[];
  /** With no measures nothing is grouped, and the rows are listed. */
  measures?: Record<string, Measure>;
  /** For a grouping by two paths to like nodes: keeps a group only if another has the same two nodes, swapped. */
  twoWay?: boolean;
  /** Defines `slot`: slot 0 begins at `origin`, and each lasts `length` milliseconds. */
  slots?: { origin: number; length: number };
  /** Columns to sort by: measures descend, fields ascend, users sort by folded name, and missing values come last. */
  order?: readonly string[];
  limit?: number;
}

export const pathOf = (field: Field): PathName | undefined =>
  field in PATHS ? (field as PathName) : field in PATH_DETAILS ? PATH_DETAILS[field as PathDetail] : undefined;

export const isUserField = (field: string): boolean => field in PATHS && PATHS[field as PathName].to === 'User';

export function fieldsOfCondition(condition: Condition): Field[] {
  if ('some' in condition) return [];
  if ('any' in condition) return condition.any.flat().flatMap(fieldsOfCondition);
  return 'other' in condition ? [condition.field, condition.other] : [condition.field];
}

/** The fields that a traversal reads from its own rows. */
export function fieldsOf({ where, by, measures = {} }: Traversal): Field[] {
  const measured = Object.values(measures).flatMap((measure) =>
    'of' in measure ? [measure.of] : measure.where ? fieldsOfCondition(measure.where) : [],
  );
  return [...new Set([...where.flatMap(fieldsOfCondition), ...by, ...measured])];
}

export const pathsOf = (fields: readonly Field[]): PathName[] => [
  ...new Set(fields.flatMap((field) => pathOf(field) ?? [])),
];

/** Whether a condition can be settled before any path is followed. */
export const concernsTweetAlone = (condition: Condition): boolean => pathsOf(fieldsOfCondition(condition)).length === 0;
