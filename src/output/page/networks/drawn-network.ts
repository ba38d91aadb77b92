import { layOut } from '../../../networks/layout/lay-out';
import { radii } from '../../../networks/layout/radii';
import type { PageEdge, PageNetwork } from '../page-data';
import type { Draft } from './draft';

const rounded = (value: number): number => Math.round(value * 10) / 10;

/** The network with its positions, and with each edge's tweets as places in the page's samples. */
export function drawnNetwork(draft: Draft, sampleNumbers: ReadonlyMap<string, number>): PageNetwork {
  const edges = draft.edges.map(({ tweetIds, ...edge }): PageEdge => {
    const samples = new Set(tweetIds.flatMap((id) => sampleNumbers.get(id) ?? []));
    return { ...edge, samples: [...samples] };
  });
  const sizes = radii(draft.nodes.map(({ figures }) => figures[0]));
  const discs = draft.nodes.map(({ community }, node) => ({ x: 0, y: 0, size: sizes[node], community }));
  const springs = edges.map(({ source, target, weight }) => ({ source: discs[source], target: discs[target], weight }));
  layOut(discs, springs, draft.id);
  const nodes = draft.nodes.map((facts, node) => ({ ...facts, x: rounded(discs[node].x), y: rounded(discs[node].y) }));
  return { ...draft, nodes, edges };
}
