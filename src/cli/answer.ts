import type { Traversal } from '../model/traversal';
import type { Drawing } from '../output/render';
import { drawingOfParts, rowsByPart } from '../output/charts/parts';
import type { Limit, Question, WithPart } from '../questions/question';
import { ask, checkAsking, columnsOf, defaultLimitOf } from '../questions/question';
import type { SplitOptions } from '../questions/split/options';
import { fieldsOfSplit, isSplit, SPLIT_OPTIONS } from '../questions/split/options';
import type { Scope } from '../scope/scope';
import { fieldsNeededBy } from '../session/needed-fields';
import type { OpenOptions } from '../session/session';
import { explanation } from './explanation';
import { explainFlag, limitFlags, outputFlags } from './flags/output';
import { SCOPE_OPTIONS } from '../session/options';
import { sourceFlags } from './flags/source';
import { printHint } from './messages';
import type { OutputOptions } from './print-result';
import { isForReading, printResult } from './print-result';
import { withSession } from './with-session';
import type { OptionList } from '../model/option-list';
import type { FlagsOf } from './flags/from-options';
import { flagsFor } from './flags/from-options';

/** The flags that every question takes. */
const sharedFlags = {
  ...sourceFlags,
  ...flagsFor(SCOPE_OPTIONS),
  ...flagsFor(SPLIT_OPTIONS),
  ...limitFlags,
  ...outputFlags,
  ...explainFlag,
};

/** The flags of a question's own options, and those that every question takes. */
export function flagsOfQuestion<Options, Row>(
  question: Question<Options, Row>,
): FlagsOf<Options> & Omit<typeof sharedFlags, keyof FlagsOf<Options>> {
  const own = flagsFor((question.options ?? {}) as OptionList);
  // Its own come first in the help, and replace a shared flag of the same name.
  return { ...own, ...sharedFlags, ...own } as never;
}

type SharedOptions = OpenOptions & Scope & SplitOptions & Limit & OutputOptions & { explain?: boolean };

interface Presentation<Row> {
  drawing?: Drawing<Row>;
  /** For a split answer. By default, `drawing` for each part in turn. */
  splitDrawing?: Drawing<WithPart<Row>>;
  /** How many rows of a long list a person at a terminal sees unless they ask for more. */
  preview?: number;
  whenEmpty?: string;
  /** What a person should keep in mind about the rows. */
  afterRows?: string;
}

/** Asks a question of the files or the store that the flags name, and prints the answer. */
export async function answer<Options, Row>(
  question: Question<Options, Row>,
  options: NoInfer<Options> & SharedOptions,
  {
    drawing,
    splitDrawing = drawingOfParts(drawing),
    preview,
    whenEmpty = 'No rows.',
    afterRows,
  }: Presentation<NoInfer<Row>> = {},
): Promise<void> {
  checkAsking(question, options);
  const unasked = defaultLimitOf(question, options) ?? (isForReading(options) ? preview : undefined);
  const limit = options.all ? Infinity : (options.limit ?? unasked);
  // The memory engine has no query language to show.
  const engine = options.engine ?? (options.explain ? 'duckdb' : undefined);
  const fields = [...fieldsNeededBy(question, options), ...fieldsOfSplit(options)];
  const [answered, explained] = await withSession({ ...options, engine, fields }, async (session) => {
    const traversals: Traversal[] = [];
    const context = await session.contextFor(options, (traversal) => traversals.push(traversal));
    const found = await ask(question, context, { ...options, limit });
    return [found, options.explain ? explanation(traversals, session.engine, found.warnings) : undefined] as const;
  });
  if (explained) return printResult(explained, options);
  const columns = columnsOf(question, options, answered.rows.at(0));
  const shown = isSplit(options) ? splitDrawing : (drawing as Drawing<WithPart<Row>> | undefined);
  await printResult({ ...answered, columns, drawing: shown }, options);
  if (!isForReading(options)) return;
  if (afterRows && answered.rows.length > 0) printHint(afterRows);
  if (answered.rows.length === 0) printHint(whenEmpty);
  else if (options.limit === undefined && [...rowsByPart(answered.rows).values()].some((rows) => rows.length === limit))
    printHint('For more rows: --limit N or --all.');
}
