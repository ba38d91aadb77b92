// The type of a traversal's rows, worked out from its fields, conditions and measures.
import type { LinkKind } from '../../graph-schema/link-kinds';
import type { NODES, TweetProperty } from '../../graph-schema/nodes';
import type { PATH_DETAILS, PathDetail, PathName, PATHS } from '../../graph-schema/paths';
import type { Field, Traversal } from './traversal';

interface PropertyValues {
  string: string;
  integer: number;
  float: number;
  boolean: boolean;
  time: number;
}

/** What a field holds when it is not missing. */
export type ValueOf<F extends Field> = F extends TweetProperty
  ? PropertyValues[(typeof NODES.Tweet)[F]]
  : F extends 'slot'
    ? number
    : F extends 'kind'
      ? LinkKind
      : string;

/** The field that is present whenever this one is: a detail goes with its path, and a slot with the time. */
type Owner<F> = F extends PathDetail ? (typeof PATH_DETAILS)[F]['path'] : F extends 'slot' ? 'createdAt' : F;

type RequiredPath = { [P in PathName]: (typeof PATHS)[P] extends { isOptional: true } ? never : P }[PathName];

type AlwaysPresent = 'id' | 'collected' | 'isRetweet' | RequiredPath;

/** A union of fields proves nothing of any one of them. */
type IfSingle<F, Whole = F> = F extends unknown ? ([Whole] extends [F] ? F : never) : never;

/** Every test but `missing` fails on a missing value. */
type ProvedBy<C> = [C] extends [{ field: infer F; is: infer Test }]
  ? 'missing' extends Test
    ? never
    : Owner<IfSingle<F>> | ([C] extends [{ other: infer Other }] ? Owner<IfSingle<Other>> : never)
  : never;

/** The fields that the conditions written at either end of a list prove to be present. */
type ProvedByAll<Where> = Where extends readonly [infer First, ...infer Rest]
  ? ProvedBy<First> | ProvedByAll<Rest>
  : Where extends readonly [...infer Rest, infer Last]
    ? ProvedBy<Last> | ProvedByAll<Rest>
    : never;

type Present<T> = AlwaysPresent | (T extends { where: infer Where } ? ProvedByAll<Where> : never);

type FieldValue<T, F extends Field> = ValueOf<F> | (Owner<F> extends Present<T> ? never : null);

/** With no grouping there is a row even for no tweets, and it has no least or greatest value. */
type Extreme<T, F extends Field> = T extends { by: readonly [Field, ...Field[]] }
  ? FieldValue<T, F>
  : ValueOf<F> | null;

type MeasureValue<T, M> = M extends { take: 'min' | 'max'; of: infer F extends Field } ? Extreme<T, F> : number;

type Fields<T> = T extends { by: readonly (infer F extends Field)[] } ? { [Name in F]: FieldValue<T, Name> } : unknown;

type Measures<T> = T extends { measures: infer All }
  ? { -readonly [Name in keyof All]: MeasureValue<T, All[Name]> }
  : unknown;

/** A field is `null` where it is missing, unless a condition in `where` rules that out. */
export type RowOf<T extends Partial<Traversal>> = Fields<T> & Measures<T>;
