import type { Column } from '../model/column';
import type { DerivedField, RecordField } from '../model/records/fields';
import type { QuestionContext } from '../scope/context';
import type { OptionList } from '../model/option-list';
import type { Scope } from '../scope/scope';

export const RANKING_LENGTH = 10;

export interface Limit {
  /** The most rows to give. Rankings give 10 by default, and `Infinity` gives all. */
  limit?: number;
  /** Give every row. */
  all?: boolean;
}

export interface Answer<Row> {
  rows: Row[];
  /** What the rows leave out or only estimate, in sentences. */
  warnings: string[];
}

/** A question is written once, as traversals and arithmetic on their rows, and runs on every engine. */
export interface Question<Options, Row> {
  /** Its own options, beside the scope and the limit that every question takes. Each becomes a flag of its command. */
  options?: OptionList<Omit<Options, keyof Scope>> & Partial<OptionList<Scope>>;
  columns(options: Options): readonly Column<Row>[];
  /** The columns after those, which depend on the tweets, as any of its rows shows them. */
  furtherColumns?(row: Row): readonly string[];
  /** How many rows it gives when no limit is set. By default, all. */
  defaultLimit?: number;
  /** With these options it gives one whole thing, to which `defaultLimit` does not apply. */
  isWhole?(options: Options): boolean;
  /** All that files need keep if they are opened only to ask it. By default, whatever their records state. */
  reads?: readonly RecordField[];
  /** The derived fields that it reads too. */
  derived?(options: Options): readonly DerivedField[];
  /** Throws for what `options` cannot state, such as two options that clash. It runs before any file is read. */
  check?(options: Options): void;
  /** May give more rows than the limit: they are cut afterwards. */
  ask(context: QuestionContext, options: Options & { limit: number }): Promise<Row[]>;
}

export const defaultLimitOf = <Options, Row>(question: Question<Options, Row>, options: Options): number | undefined =>
  question.isWhole?.(options) ? undefined : question.defaultLimit;

export async function ask<Options, Row>(
  question: Question<Options, Row>,
  context: QuestionContext,
  options: Options & Limit,
): Promise<Answer<Row>> {
  const limit = options.all ? Infinity : (options.limit ?? defaultLimitOf(question, options) ?? Infinity);
  const rows = await question.ask(context, { ...options, limit });
  return { rows: rows.length > limit ? rows.slice(0, limit) : rows, warnings: context.warnings };
}
