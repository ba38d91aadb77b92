// A cluster can work out more than this machine can hold. Such an answer is refused, with the way round.
import { TweetgraphError } from '../../model/errors';
import { grouped } from '../../model/text/wording';

/** Either takes about 2 GB here. */
export const MOST_HELD = { edges: 20_000_000, rows: 5_000_000 };

/** About 400 MB of edges, where a server sends at most 1 GB for a statement unless it is set otherwise. */
export const MOST_EDGES_AT_ONCE = 5_000_000;

export function checkEdges(edges: number, most: number): void {
  if (edges <= most) return;
  throw new TweetgraphError(
    `This needs the whole network on this machine. It has ${grouped(edges)} edges, and the limit with --spark is ` +
      `${grouped(most)}. Narrow it with --since, --until, --hashtag or --kinds. Or write its heavier edges with ` +
      '"export mentions --min-weight 2 -o edges.csv", and ask about that file.',
  );
}

export function checkRows(rows: number, most: number): void {
  if (rows <= most) return;
  throw new TweetgraphError(
    `This needs more than ${grouped(most)} rows on this machine, which is the limit with --spark. ` +
      'Narrow it with --since, --until or --hashtag, or give a ranking --limit, or an edge list --min-weight.',
  );
}
