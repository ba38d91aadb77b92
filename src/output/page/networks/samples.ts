import type { KeepOption } from '../../../model/attributes';
import type { QuestionContext } from '../../../scope/context';
import type { PageData } from '../page-data';
import type { Cell } from '../shown-tweet';
import { cellsOfTweets } from '../tweet-cells';
import type { Draft } from './draft';
import { shortened } from './shortened';

/** Every edge brings one tweet, and the heavier ones more, for as long as the page stays small enough to mail. */
const SAMPLES = { perEdge: 3, withExtras: 5000, most: 12_000 };

function chosenIds(drafts: readonly Draft[]): string[] {
  const edges = drafts.flatMap((draft) => draft.edges).sort((a, b) => b.weight - a.weight);
  const ids = new Set<string>();
  for (let round = 0; round < SAMPLES.perEdge; round++) {
    const most = round === 0 ? SAMPLES.most : SAMPLES.withExtras;
    for (const { tweetIds } of edges) if (ids.size < most && round < tweetIds.length) ids.add(tweetIds[round]);
  }
  return [...ids];
}

export interface Samples extends Pick<PageData, 'samples' | 'texts' | 'cells'> {
  /** Each tweet's place in `samples`, by its id. */
  numbers: Map<string, number>;
}

export const noSamples = (): Samples => ({ samples: [], texts: [], numbers: new Map() });

/** Some of the tweets behind the edges, in the order of their times. */
export async function samplesOf(
  context: QuestionContext,
  drafts: readonly Draft[],
  options: KeepOption,
): Promise<Samples> {
  const ids = chosenIds(drafts);
  const cellsOf = await cellsOfTweets(context, ids, options);
  const rows = await context.traverse({
    where: [
      { field: 'id', is: 'in', values: ids },
      { field: 'text', is: 'present' },
    ],
    by: ['id', 'author', 'createdAt', 'text'],
    order: ['createdAt', 'id'],
  });
  const texts = new Map([...new Set(rows.map(({ text }) => text))].map((text, number) => [text, number]));
  // Labels repeat, so each name and value is written once.
  const cells: Cell[] = [];
  const places = new Map<string, number>();
  const placeOf = (cell: Cell): number => {
    const key = JSON.stringify(cell);
    if (!places.has(key)) places.set(key, cells.push(cell) - 1);
    return places.get(key)!;
  };
  return {
    samples: rows.map(({ id, author, createdAt, text }) => ({
      author,
      createdAt,
      text: texts.get(text)!,
      cells: cellsOf.get(id)?.map(placeOf),
    })),
    cells,
    texts: [...texts.keys()].map(shortened),
    numbers: new Map(rows.map(({ id }, number) => [id, number])),
  };
}
