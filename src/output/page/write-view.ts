import { UsageError } from '../../model/errors';
import { writeOutput } from '../write-file';
import { settingsOf } from '../../networks/coordination/options';
import type { QuestionContext } from '../../scope/context';
import type { Answer } from '../../questions/question';
import type { SplitOptions } from '../../questions/split/options';
import { checkSplit, isSplit } from '../../questions/split/options';
import type { Scope } from '../../scope/scope';
import type { FigureOptions } from './figure/figure-maker';
import { checkFigureOptions, figureFormatOf, writeFigure } from './figure/write-figure';
import type { PageOptions } from './gather';
import { gatherPage } from './gather';
import { renderPage } from './page';

export interface ViewOptions extends PageOptions, FigureOptions, SplitOptions {}

/** The nodes and edges are those of the mention network or, for a figure, of the network drawn. */
export interface ViewRow {
  file: string;
  nodes: number;
  edges: number;
}

/** Refuses, before any work is done, what the file cannot hold. */
export function checkViewOptions(file: string, options: ViewOptions & Scope): void {
  checkFigureOptions(file, options);
  if (!isSplit(options)) return;
  checkSplit(options);
  const purpose = `${options.split === undefined ? '--split-at' : '--split'} is for the Compare tab`;
  if (figureFormatOf(file)) throw new UsageError(`${purpose}, which a figure does not have. Leave it out.`);
  if (options.anonymize) {
    throw new UsageError(`${purpose}, whose words and tweets can identify people. Leave out it or --anonymize.`);
  }
}

/** Writes the page, or a figure if the name ends in .svg or .png. `options` holds the scope that the context was made with. */
export async function writeView(
  context: QuestionContext,
  file: string,
  options: ViewOptions & Scope,
): Promise<Answer<ViewRow>> {
  checkViewOptions(file, options);
  const comparisons = isSplit(options)
    ? await (await import('./compare/written-comparisons')).writtenComparisons(context, options)
    : undefined;
  // Unless its options are given, a page may pass over the search for coordination in silence. A figure of it must not.
  const asked = options.network === 'coordination' ? { ...options, by: settingsOf(options).by } : options;
  const gathered = await gatherPage(context, asked);
  const page = gathered.data;
  const isFigure = figureFormatOf(file) !== undefined;
  if (!isFigure) await writeOutput(file, [renderPage({ ...page, comparisons })]);
  const drawn = isFigure
    ? await writeFigure(gathered, file, options, (message) => context.warn(message))
    : page.networks[0];
  // What the page would leave out of its other tabs does not concern a figure.
  const unused = isFigure ? [...page.networks, page.charts].filter((part) => part !== drawn) : [];
  const warnings = context.warnings.filter((warning) => !unused.some(({ notes }) => notes.includes(warning)));
  return { rows: [{ file, nodes: drawn.nodes.length, edges: drawn.edges.length }], warnings };
}
