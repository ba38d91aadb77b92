import type { Condition, Field, Row } from '../../../model/traversal';
import type { Edge } from '../../../networks/network';
import { compareText } from '../../../model/text/order';
import { binAt } from '../bin-at';
import { NO_BIN } from '../page-data';
import type { DraftEdge, PageContext } from './draft';

/** How the tweets behind some edges are found. */
export interface Trace {
  where: readonly Condition[];
  by: readonly Field[];
  /** The edge that a row counts for, and its place in the network's kinds. */
  edgeOf: (row: Row) => [source: string, target: string, kind: number];
}

/** The edges with the times and kinds of their tweets, and some of those tweets' ids. */
export async function withActivity(
  { context, time }: PageContext,
  edges: readonly Edge[],
  traces: readonly Trace[],
): Promise<DraftEdge[]> {
  const found = new Map<string, Map<string, { bin: number; kind: number; tweets: number; id: string }[]>>();
  for (const { source, target } of edges) {
    if (!found.has(source)) found.set(source, new Map());
    found.get(source)!.set(target, []);
  }
  const slots = { origin: time?.starts[0] ?? 0, length: time?.length ?? 1 };
  const measures = { tweets: { take: 'count' }, firstId: { take: 'min', of: 'id' } } as const;
  for (const { where, by, edgeOf } of edges.length > 0 ? traces : []) {
    for await (const rows of context.scan({ where, by: [...by, 'slot'], slots, measures })) {
      for (const row of rows) {
        const [source, target, kind] = edgeOf(row);
        const parts = found.get(source)?.get(target);
        if (!parts) continue;
        const isDated = time && row.slot !== null;
        const bin = isDated ? binAt(time, slots.origin + Number(row.slot) * slots.length) : NO_BIN.undated;
        parts.push({ bin, kind, tweets: Number(row.tweets), id: String(row.firstId) });
      }
    }
  }

  return edges.map(({ source, target, weight }) => {
    const parts = found.get(source)!.get(target)!;
    parts.sort((a, b) => a.bin - b.bin || a.kind - b.kind || compareText(a.id, b.id));
    const activity: number[] = [];
    for (const { bin, kind, tweets } of parts) {
      if (activity.at(-3) === bin && activity.at(-2) === kind) activity[activity.length - 1] += tweets;
      else activity.push(bin, kind, tweets);
    }
    // The samples come from the edge's busiest moments.
    const tweetIds = parts.sort((a, b) => b.tweets - a.tweets).map(({ id }) => id);
    return { source, target, weight, activity, tweetIds };
  });
}
