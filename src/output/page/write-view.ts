import { writeOutput } from '../write-file';
import type { QuestionContext } from '../../scope/context';
import type { Answer } from '../../questions/question';
import type { Scope } from '../../scope/scope';
import type { ViewOptions } from './gather';
import { gatherPage } from './gather';
import { renderPage } from './page';

export type { ViewOptions };

/** The nodes and edges are those of the mention network. */
export interface ViewRow {
  file: string;
  nodes: number;
  edges: number;
}

/** Writes the page. `options` holds the scope that the context was made with. */
export async function writeView(
  context: QuestionContext,
  file: string,
  options: ViewOptions & Scope,
): Promise<Answer<ViewRow>> {
  const page = await gatherPage(context, options);
  await writeOutput(file, [renderPage(page)]);
  const [{ nodes, edges }] = page.networks;
  return { rows: [{ file, nodes: nodes.length, edges: edges.length }], warnings: context.warnings };
}
