import type { TweetProperty } from '../../graph-schema/nodes';
import type { Detail, PathDetail, PathName } from '../../graph-schema/paths';
import { PATH_DETAILS, PATHS } from '../../graph-schema/paths';

const ATTRIBUTE_PREFIX = 'attribute:';

/** The tweet's attribute of a folded name, or else its author's. Its value is text, which `within` reads as a number. */
export type AttributeField = `${typeof ATTRIBUTE_PREFIX}${string}`;

export const attributeField = (name: string): AttributeField => `${ATTRIBUTE_PREFIX}${name}`;

export const isAttributeField = (field: string): field is AttributeField => field.startsWith(ATTRIBUTE_PREFIX);

export const attributeOf = (field: AttributeField): string => field.slice(ATTRIBUTE_PREFIX.length);

/**
 * A property of the tweet, the end of a path from it, or `slot`: the number of the time slot that it falls in.
 * A user field shows the label, and its `in` condition takes labels, but users are always told apart by key.
 */
export type Field = TweetProperty | PathName | PathDetail | AttributeField | 'slot';

export type UserField = { [P in PathName]: (typeof PATHS)[P]['to'] extends 'User' ? P : never }[PathName];

export type Value = string | number | boolean | null;
export type Row = Record<string, Value>;

/** A missing value fails every comparison. */
export type Condition =
  | { field: Field; is: 'in'; values: readonly (string | boolean)[] }
  | { field: AttributeField | 'id'; is: 'notIn'; values: readonly string[] }
  | { field: Field; is: 'missing' | 'present' }
  /** In one of the ranges. */
  | { field: Field; is: 'within'; ranges: readonly Range[] }
  | { field: Field; is: 'differentFrom' | 'before'; other: Field }
  /** The field holds a match, without case, of a pattern that JavaScript, RE2 and Java read alike. */
  | { field: 'text' | 'url'; is: 'matching'; pattern: string }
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
  | { take: 'distinct'; of: Field }
  | { take: 'min' | 'max' | 'sum'; of: Exclude<Field, UserField | AttributeField> };

/**
 * A question's work, as plain data. It starts at the collected tweets, and follows every path that it names: a tweet
 * gives one row for each combination of their ends, and so none if a path leads nowhere. An optional path, such as
 * `author` or `replyTo`, gives null instead. The rows that meet the conditions are grouped and measured.
 */
export interface Traversal {
  /** Starts also at the tweets that were only embedded in others. `collected` tells them apart. */
  withContext?: boolean;
  where: readonly Condition[];
  /** With no fields there is one group, even of no rows. */
  by: readonly Field[];
  /** With no measures nothing is grouped, and the rows are listed. */
  measures?: Record<string, Measure>;
  /** For a grouping by two users, and then at most their keys: keeps a group only if another has the two swapped. */
  twoWay?: boolean;
  /** Keeps only the groups in which a count is at least this. It does not go with `twoWay`. */
  atLeast?: { measure: string; count: number };
  /** Defines `slot`: slot 0 begins at `origin`, and each lasts `length` milliseconds. */
  slots?: { origin: number; length: number };
  /** Columns to sort by: measures descend, fields ascend, users by folded label and then key, and missing values come last. */
  order?: readonly string[];
  limit?: number;
}

export const isPath = (field: string): field is PathName => field in PATHS;

export const detailOf = (field: Field): Detail | undefined =>
  field in PATH_DETAILS ? PATH_DETAILS[field as PathDetail] : undefined;

export const pathOf = (field: Field): PathName | undefined => (isPath(field) ? field : detailOf(field)?.path);

export const isUserField = (field: string): field is UserField => isPath(field) && PATHS[field].to === 'User';

/** The field that gives a user's key: an account's id or, if none is known, `@` and the folded handle. */
export const keyFieldOf = <User extends UserField>(field: User): `${User}Key` => `${field}Key`;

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
