import { TweetgraphError } from '../../model/errors';
import { grouped } from '../../model/text/wording';
import type { Condition, Field, Range, Traversal, Value } from '../../model/traversal';
import type { PartName } from './options';

const MOST_PARTS = 1000;

/** A field by which the rows of one traversal can be dealt out to several parts. */
export interface Divider {
  field: Field;
  /** What defines the field, if it is `slot`. */
  slots?: Traversal['slots'];
  /** A part may have several values, so a count for each value does not give a count for the part. */
  isFinerThanParts?: boolean;
  /** The condition for the tweets with any of some values. */
  holdsAny(values: readonly Value[]): Condition;
}

/** Some of the tweets in scope. No tweet is in two parts. */
export interface Part {
  name: PartName;
  condition: Condition;
  /** For a part of time: its period, within that of the scope. */
  period?: Range;
  /** For a group: the keys of its members. */
  authors?: readonly string[];
  /** Parts with the same divider can share a traversal. `values` are this part's values of its field. */
  divider?: Divider;
  values?: readonly Value[];
}

/** `typed` is the flag with its value, and `advice` says how to get fewer parts. */
export function checkPartCount(count: number, typed: string, advice: string): void {
  if (count <= MOST_PARTS) return;
  throw new TweetgraphError(`${typed} gives more than ${grouped(MOST_PARTS)} parts, which is the most. ${advice}`);
}

/** One more than the most parts shows that there are too many. */
export const PARTS_TO_LOOK_FOR = MOST_PARTS + 1;
