import { compareNames } from '../../../model/text/order';
import { layOut } from '../../../networks/layout/lay-out';
import { radii } from '../../../networks/layout/radii';
import type { PageEdge, PageNetwork } from '../page-data';
import type { Draft } from './draft';

const rounded = (value: number): number => Math.round(value * 10) / 10;

/**
 * The network with its positions. It is sorted by what the page shows, so that neither the order in which it was built
 * nor the names behind pseudonyms can be read from it. Nodes go by number from here on, as the layout and Sigma use keys
 * as object properties, and a name can be `__proto__`.
 */
export function drawnNetwork(draft: Draft, sampleNumbers: ReadonlyMap<string, number>): PageNetwork {
  const ranked = [...draft.nodes].sort(([, a], [, b]) => b.figures[0] - a.figures[0] || compareNames(a.label, b.label));
  const numbers = new Map(ranked.map(([key], number) => [key, number]));
  const edges = draft.edges
    .map(({ source, target, weight, activity, tweetIds }): PageEdge => {
      const ends = [numbers.get(source)!, numbers.get(target)!];
      const [from, to] = draft.id === 'hashtags' ? ends.sort((a, b) => a - b) : ends;
      return [from, to, weight, activity, [...new Set(tweetIds.flatMap((id) => sampleNumbers.get(id) ?? []))]];
    })
    .sort((a, b) => a[0] - b[0] || a[1] - b[1]);

  const sizes = radii(ranked.map(([, { figures }]) => figures[0]));
  const discs = ranked.map(([, { community }], number) => ({ x: 0, y: 0, size: sizes[number], community }));
  layOut(
    discs,
    edges.map(([source, target, weight]) => ({ source: discs[source], target: discs[target], weight })),
    draft.id,
  );
  const nodes = ranked.map(([, facts], i) => ({ ...facts, x: rounded(discs[i].x), y: rounded(discs[i].y) }));
  return { ...draft, nodes, edges };
}
