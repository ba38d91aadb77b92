// An edge list that is filtered by weight at most is written as the engine finds it, and never held whole.
import type { EdgePage } from '../../networks/definitions/definition';
import type { Dialect } from '../delimited';
import { writeEncoded } from '../write-file';
import { EdgeLines } from './formats/edge-lines';
import type { ExportRow } from './write-network';

/** Labels come in their order, so two that are alike are neighbours. */
function hasTwins(labels: readonly string[]): boolean {
  let previous: string | undefined;
  return labels.some((label) => {
    const folded = label.toLowerCase();
    const isTwin = folded === previous;
    previous = folded;
    return isTwin;
  });
}

/** Writes nothing if there is no edge, or if two nodes share a label. It takes the whole network to explain either. */
export async function streamEdges(
  pages: AsyncGenerator<EdgePage>,
  file: string,
  format: Dialect,
): Promise<ExportRow | undefined> {
  try {
    const first = await pages.next();
    if (first.done || hasTwins(first.value.labels)) return undefined;
    const firstPage = first.value;
    const lines = new EdgeLines(firstPage.labels, format);
    async function* pieces(): AsyncGenerator<Uint8Array> {
      yield lines.header(firstPage);
      yield* lines.of(firstPage);
      for await (const page of pages) yield* lines.of(page);
    }
    await writeEncoded(file, pieces());
    return { file, format, nodes: firstPage.labels.length, edges: lines.count };
  } finally {
    await pages.return(undefined);
  }
}
