import { namesIn } from '../export/attributed-graph';
import type { MentionNetworkOptions } from '../export/mention-network';
import { mentionNetwork } from '../export/mention-network';
import { toGraphology } from '../export/to-graphology';
import { writeOutput } from '../output/write-file';
import type { Inquiry } from '../questions/inquiry';
import type { Answer } from '../questions/question';
import { grouped } from '../text/wording';
import { renderPage } from './page';

const DEFAULT_TOP = 3000;

export interface ViewOptions extends MentionNetworkOptions {
  title?: string;
}

export interface ViewRow {
  file: string;
  nodes: number;
  edges: number;
}

/** Writes the page. */
export async function writeView(inquiry: Inquiry, file: string, options: ViewOptions): Promise<Answer<ViewRow>> {
  const network = await mentionNetwork(inquiry, { ...options, top: options.top ?? DEFAULT_TOP });
  const graph = await toGraphology(network);
  const accounts = namesIn(network.whole).size;
  if (graph.order < accounts) {
    inquiry.warn(
      `The page shows the ${grouped(graph.order)} strongest of ${grouped(accounts)} accounts. --top N shows more.`,
    );
  }
  const about = { title: options.title ?? 'Who mentions whom', tweets: await inquiry.count(), notes: inquiry.warnings };
  await writeOutput(file, [renderPage(graph, about)]);
  return { rows: [{ file, nodes: graph.order, edges: graph.size }], warnings: inquiry.warnings };
}
