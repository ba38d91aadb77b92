import { compareText } from '../../../model/text/order';
import type { Trace } from '../../../networks/definitions/definition';
import type { Network } from '../../../networks/network';
import { binAt } from '../bin-at';
import type { PageContext } from '../page-context';
import { NO_BIN } from '../page-data';
import { slotsOf } from '../time-axis';

export interface EdgeActivity {
  /** As in `PageEdge`. */
  activity: number[];
  /** Some of the tweets behind it. */
  tweetIds: string[];
}

/** The tweets of one kind that an edge has in one bin. */
interface Part {
  bin: number;
  kind: number;
  tweets: number;
  firstId: string;
}

async function partsOfEdges(
  { context, time }: PageContext,
  shown: Network,
  kinds: readonly string[],
  traces: readonly Trace[],
): Promise<Part[][]> {
  const pairOf = (source = -1, target = -1): number => (source < 0 || target < 0 ? -1 : source * shown.order + target);
  const parts = Array.from(shown.sources, (): Part[] => []);
  const partsOfPair = new Map(parts.map((own, edge) => [pairOf(shown.sources[edge], shown.targets[edge]), own]));
  const slots = time ? slotsOf(time) : { origin: 0, length: 1 };
  for (const { where, by, mayRepeatTweets, edgeOf } of shown.size > 0 ? traces : []) {
    const tweets = mayRepeatTweets ? ({ take: 'distinct', of: 'id' } as const) : ({ take: 'count' } as const);
    const measures = { tweets, firstId: { take: 'min', of: 'id' } } as const;
    for await (const rows of context.scan({ where, by: [...by, 'slot'], slots, measures })) {
      for (const row of rows) {
        const { source, target, kind } = edgeOf(row);
        const isDated = time && row.slot !== null;
        const bin = isDated ? binAt(time, slots.origin + Number(row.slot) * slots.length) : NO_BIN.undated;
        const part = { bin, kind: kinds.indexOf(kind), tweets: row.tweets, firstId: String(row.firstId) };
        partsOfPair.get(pairOf(shown.numberOf(source), shown.numberOf(target)))?.push(part);
      }
    }
  }
  return parts;
}

/** An edge with no tweets behind it has only what its attributes say: its kind, or its weight of each kind. */
function statedActivity(shown: Network, edge: number, kinds: readonly string[]): number[] {
  const counts: number[] = kinds.map((kind) => Number(shown.edgeAttribute(kind)?.at(edge) ?? 0));
  if (!counts.some((count) => count > 0)) {
    const kind = Math.max(0, kinds.indexOf(String(shown.edgeAttribute('kind')?.at(edge))));
    counts[kind] = shown.weights[edge];
  }
  const bin = shown.edgeAttribute('kind') ? NO_BIN.timeless : NO_BIN.undated;
  return counts.flatMap((count, kind) => (count > 0 ? [bin, kind, count] : []));
}

/** For each edge, the times and kinds of its tweets, and some of those tweets' ids. */
export async function activityOfEdges(
  page: PageContext,
  shown: Network,
  kinds: readonly string[],
  traces: readonly Trace[],
): Promise<EdgeActivity[]> {
  if (page.isOutline) return Array.from(shown.sources, () => ({ activity: [], tweetIds: [] }));
  return (await partsOfEdges(page, shown, kinds, traces)).map((parts, edge) => {
    if (parts.length === 0) return { activity: statedActivity(shown, edge, kinds), tweetIds: [] };
    parts.sort((a, b) => a.bin - b.bin || a.kind - b.kind || compareText(a.firstId, b.firstId));
    const activity: number[] = [];
    for (const { bin, kind, tweets } of parts) {
      if (activity.at(-3) === bin && activity.at(-2) === kind) activity[activity.length - 1] += tweets;
      else activity.push(bin, kind, tweets);
    }
    // The samples come from the edge's busiest moments.
    const tweetIds = parts.sort((a, b) => b.tweets - a.tweets).map(({ firstId }) => firstId);
    return { activity, tweetIds };
  });
}
