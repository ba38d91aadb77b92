import type { Column } from '../model/column';
import type { RecordField } from '../model/records/fields';
import type { QuestionContext } from '../scope/context';
import type { OptionList } from '../model/option-list';
import { UsageError } from '../model/errors';
import { listOf } from '../model/options';
import type { Scope } from '../scope/scope';
import { checkGroup } from '../scope/scope';
import type { PartName, SplitOptions } from './split/options';
import { checkSplit, isSplit, splitsByGroup } from './split/options';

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
  options?: OptionList<Omit<Options, keyof Scope | keyof SplitOptions>> & Partial<OptionList<Scope & SplitOptions>>;
  columns(options: Options): readonly Column<Row>[];
  /** The columns after those, which depend on the tweets, as any of its rows shows them. */
  furtherColumns?(row: Row): readonly string[];
  /** How many rows it gives when no limit is set. By default, all. */
  defaultLimit?: number;
  /** With these options it gives one whole thing, to which `defaultLimit` does not apply. */
  isWhole?(options: Options): boolean;
  /** All that files need keep if they are opened only to ask it. By default, whatever their records state. */
  reads?: readonly RecordField[];
  /** The fields that it reads too: the derived ones, and those that only some options need. */
  derived?(options: Options): readonly RecordField[];
  /** Throws for what `options` cannot state, such as two options that clash. It runs before any file is read. */
  check?(options: Options): void;
  /** Why it refuses `--split`, in a sentence. */
  whyNoSplit?: string;
  /** It sets the parts of a split against each other, and so is asked once for all. It applies the limit itself. */
  comparesParts?: boolean;
  /** May give more rows than the limit: they are cut afterwards. */
  ask(context: QuestionContext, options: Options & { limit: number }): Promise<Row[]>;
}

export const defaultLimitOf = <Options, Row>(question: Question<Options, Row>, options: Options): number | undefined =>
  question.isWhole?.(options) ? undefined : question.defaultLimit;

/** Throws for options that cannot be right whatever the tweets. It needs no file to be read. */
export function checkAsking<Options, Row>(
  question: Question<Options, Row>,
  options: Options & Scope & SplitOptions,
): void {
  question.check?.(options);
  checkGroup(options);
  if (question.whyNoSplit && isSplit(options))
    throw new UsageError(`This answer cannot be split. ${question.whyNoSplit}`);
  checkSplit(options);
  const usesGroups =
    question.options?.groups !== undefined || listOf(options.group).length > 0 || splitsByGroup(options);
  if (options.groups !== undefined && !usesGroups) {
    throw new UsageError(
      '--groups does nothing here by itself. Add --group NAME for one group, or --split group for each.',
    );
  }
}

/** A row of a split answer also names its part. */
export type WithPart<Row> = Row & { part?: PartName };

export function columnsOf<Options, Row>(
  question: Question<Options, Row>,
  options: Options & SplitOptions,
  firstRow?: Row,
): readonly Column<WithPart<Row>>[] {
  const further = (firstRow && question.furtherColumns?.(firstRow)) ?? [];
  const columns = [...question.columns(options), ...(further as Column<Row>[])];
  return isSplit(options) && !question.comparesParts ? ['part', ...columns] : columns;
}

export async function ask<Options, Row>(
  question: Question<Options, Row>,
  context: QuestionContext,
  options: Options & Limit & SplitOptions,
): Promise<Answer<WithPart<Row>>> {
  const limit = options.all ? Infinity : (options.limit ?? defaultLimitOf(question, options) ?? Infinity);
  const rowsIn = async (tweets: QuestionContext): Promise<WithPart<Row>[]> => {
    const rows = (await question.ask(tweets, { ...options, limit })) as WithPart<Row>[];
    return rows.length > limit && !question.comparesParts ? rows.slice(0, limit) : rows;
  };
  if (!isSplit(options) || question.comparesParts) return { rows: await rowsIn(context), warnings: context.warnings };
  const { rowsOfEachPart } = await import('./split/each-part');
  return { rows: await rowsOfEachPart(context, options, rowsIn), warnings: context.warnings };
}
